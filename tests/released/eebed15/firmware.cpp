// Firmware against the driver of commit eebed15, on top.v under Verilator. Its input is a known
// answer in 70 hex registers.
#include <Vtop.h>

#include <cstdint>
#include <cstring>
#include <iostream>

namespace {

Vtop* chip = nullptr;

void tick() {
  for (const int level : {0, 1}) {
    chip->clk = level != 0;
    chip->eval();
  }
}

std::uint32_t transfer(bool writes, std::uintptr_t address, std::uint32_t data) {
  chip->address = static_cast<std::uint16_t>(address);
  chip->data = data;
  chip->awvalid = chip->wvalid = writes;
  chip->arvalid = !writes;
  do {
    const int waiting[] = {chip->awready == 0, chip->wready == 0, chip->arready == 0};
    tick();
    chip->awvalid = chip->awvalid && waiting[0];
    chip->wvalid = chip->wvalid && waiting[1];
    chip->arvalid = chip->arvalid && waiting[2];
  } while ((writes ? chip->bvalid : chip->rvalid) != 3);
  data = static_cast<std::uint32_t>(chip->rdata & chip->rdata >> 32);
  tick();
  return data;
}

}  // namespace

#define TATE3_AXI_READ(base, offset) transfer(false, (base) + (offset), 0)
#define TATE3_AXI_WRITE(base, offset, value) transfer(true, (base) + (offset), value)
#include "tate3_axi.h"

static_assert(TATE3_AXI_START == 0 && TATE3_AXI_STATUS == 4 && TATE3_AXI_IRQ_ENABLE == 8);
static_assert(TATE3_AXI_IRQ_PENDING == 12 && TATE3_AXI_ID == 16 && TATE3_AXI_CYCLES == 20);
static_assert(TATE3_AXI_POINTS == 0x100 && TATE3_AXI_RESULTS == 0x200 && TATE3_AXI_STRIDE == 0x20);
static_assert(TATE3_AXI_DONE == 1 && TATE3_AXI_BUSY == 2 && TATE3_AXI_ID_VALUE == 0x54415433);

int main() {
  std::uint32_t row[10][7];
  std::uint32_t e[6][7];
  for (auto& word : row) {
    for (std::uint32_t& piece : word) std::cin >> std::hex >> piece;
  }
  const auto is_right = [&] { return std::cin && std::memcmp(e, row + 4, sizeof e) == 0; };
  Vtop top;
  chip = &top;
  top.resetn = top.awvalid = top.wvalid = top.arvalid = 0;
  tick();
  top.resetn = 1;

  if (TATE3_AXI_READ(0, TATE3_AXI_ID) != TATE3_AXI_ID_VALUE || tate3_axi_result(0, e) != 1)
    return 1;
  if (tate3_axi_pair(0, row[0], row[1], row[2], row[3], e) != 0 || !is_right()) return 2;

  TATE3_AXI_WRITE(0, TATE3_AXI_IRQ_ENABLE, 1);
  tate3_axi_start(0, row[2], row[3], row[0], row[1]);
  if (TATE3_AXI_READ(0, TATE3_AXI_STATUS) != TATE3_AXI_BUSY || top.irq != 0) return 3;
  for (std::uint32_t left = TATE3_AXI_READ(0, TATE3_AXI_CYCLES) + 9; left > 0; --left) tick();
  if (top.irq != 3 || TATE3_AXI_READ(0, TATE3_AXI_IRQ_PENDING) != 1) return 4;
  TATE3_AXI_WRITE(0, TATE3_AXI_IRQ_PENDING, 1);
  tate3_axi_wait(0);
  if (top.irq != 0 || TATE3_AXI_READ(0, TATE3_AXI_STATUS) != TATE3_AXI_DONE) return 5;

  TATE3_AXI_WRITE(0, TATE3_AXI_START, 1);
  std::memset(e, 0, sizeof e);
  if (tate3_axi_result(0, e) != 0 || !is_right()) return 6;
  return TATE3_AXI_READ(0, TATE3_AXI_RESULTS + TATE3_AXI_STRIDE + 4) == row[5][1] ? 0 : 7;
}
