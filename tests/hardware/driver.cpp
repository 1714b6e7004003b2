// Runs the generated driver against the Verilated bus, on rows of 70 registers from standard input.
#include <cstring>
#include <functional>
#include <iostream>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "bus_master.hpp"

namespace {

/// Between the processor and the master. Its writes may lag behind its reads.
struct Bridge {
  Master bus;
  std::size_t lag = 0;                  ///< of a write, in reads
  int slowness = 0;                     ///< clocks that pass after a start
  std::optional<std::uint32_t> dead{};  ///< what a read gives if nothing answers
  std::function<void()> on_access = [] {};
  std::size_t reads = 0;
  std::deque<std::array<std::size_t, 3>> posted{};  // when it is due, its address and its data

  void write(std::size_t address, std::uint32_t data) {
    require(!dead, "nothing is written where no core is");
    posted.push_back({reads + lag, address, data});
    deliver();
  }

  std::uint32_t read(std::size_t address) {
    ++reads;
    if (dead) return *dead;
    deliver();
    bus.read(static_cast<std::uint32_t>(address));
    return bus.settle();
  }

  void deliver() {
    on_access();
    for (; !posted.empty() && posted.front()[0] <= reads; posted.pop_front()) {
      const auto [due, address, data] = posted.front();
      bus.write(static_cast<std::uint32_t>(address), static_cast<std::uint32_t>(data));
      bus.settle();
      for (int i = 0; address == 0 && i < slowness; ++i) bus.tick();
    }
  }
};

Bridge* bridge = nullptr;
unsigned long patience = 3000;

}  // namespace

#define TATE3_AXI_READ(base, offset) bridge->read((base) + (offset))
#define TATE3_AXI_WRITE(base, offset, value) bridge->write((base) + (offset), (value))
#define TATE3_AXI_TIMEOUT patience
#include "tate3_axi.h"

namespace {

struct Row {
  std::uint32_t words[10][7];
  std::uint32_t e[6][7];

  int start() const { return tate3_axi_start(0, words[0], words[1], words[2], words[3]); }
  int pair() { return tate3_axi_pair(0, words[0], words[1], words[2], words[3], e); }
  bool is_right() const { return std::memcmp(e, words + 4, sizeof e) == 0; }
  bool has_result() { return tate3_axi_result(0, e) == TATE3_AXI_OK && is_right(); }
};

void beside_noise(Row& row, int clocks) {
  Master& bus = bridge->bus;
  tate3_axi_start(0, row.words[2], row.words[3], row.words[2], row.words[3]);
  bus.add_noise(true);
  for (int i = 0; i < clocks; ++i) bus.tick();
  bus.reset();
  require(tate3_axi_result(0, row.e) == TATE3_AXI_NO_RESULT, "a reset leaves no value");
  require(row.pair() == TATE3_AXI_OK && row.is_right(), "the driver gets the value");

  TATE3_AXI_WRITE(0, TATE3_AXI_START, 1);
  require(TATE3_AXI_READ(0, TATE3_AXI_STATUS) == TATE3_AXI_BUSY, "the earlier done is gone");
  bus.add_noise(true);
  bus.settle();
  require(row.has_result(), "nothing spoils a pairing");
  bus.add_noise(false);
  bus.settle();
  require(row.has_result(), "nothing but a start takes the value away");
}

void with_late_writes(std::span<Row> rows) {
  std::size_t next = 0;
  for (const auto& [lag, slowness] : {std::pair(2U, 0), {10, 0}, {900, 0}, {0, 9000}, {3, 9000}}) {
    bridge->lag = lag;
    bridge->slowness = slowness;
    Row& row = rows[next++ % rows.size()];
    require(row.pair() == TATE3_AXI_OK && row.is_right(), "late writes and slow reads do no harm");
  }
  bridge->slowness = 0;
  require(tate3_axi_irq_enable(0) == TATE3_AXI_OK && rows[0].start() == TATE3_AXI_OK &&
              tate3_axi_irq_pending(0) == 0 && !bridge->bus.irq(),
          "a start clears the interrupt");
  require(rows[0].has_result() && tate3_axi_irq_pending(0) == 1 && bridge->bus.irq(), "it comes");
  require(tate3_axi_irq_disable(0) == TATE3_AXI_OK && !bridge->bus.irq(), "it can be masked");
  tate3_axi_irq_enable(0);
  require(tate3_axi_irq_acknowledge(0) == TATE3_AXI_OK && !bridge->bus.irq(), "it goes");
  bridge->lag = 0;
}

/// The reset loses that access, and comes among the points, and then among the results.
void with_resets(std::span<Row> rows) {
  for (const bool among_points : {true, false}) {
    require(rows[0].pair() == TATE3_AXI_OK, "it recovers");
    int left = 20;
    bridge->on_access = [&] {
      if (left-- != 0) return;
      bridge->posted.clear();
      bridge->bus.reset();
    };
    if (among_points) require(rows[1].start() == TATE3_AXI_NO_RESULT, "a lost piece is noticed");
    require(tate3_axi_result(0, rows[1].e) == TATE3_AXI_NO_RESULT, "a reset gives no value");
    bridge->on_access = [] {};
  }
}

/// A flush must not take the 0 of a reset, or the ticket of the code that it interrupts, for its
/// own.
void with_stray_tickets() {
  TATE3_AXI_WRITE(0, TATE3_AXI_TICKET, 0xf0);
  bridge->lag = 9;
  bridge->on_access = [left = 4]() mutable {
    if (left-- == 0) bridge->bus.reset();
  };
  require(tate3_axi_flush(0) == TATE3_AXI_OK && bridge->posted.empty(), "a reset is no ticket");
  TATE3_AXI_WRITE(0, TATE3_AXI_TICKET, 0xf2);
  require(tate3_axi_irq_enable(0) == TATE3_AXI_OK && TATE3_AXI_READ(0, TATE3_AXI_IRQ_ENABLE) == 1,
          "a handler's write has arrived");
  bridge->lag = 0;
}

void with_faults(Row& row) {
  for (const std::uint32_t level : {0U, ~0U}) {
    bridge->dead = level;
    for (const int code :
         {tate3_axi_probe(0), tate3_axi_wait(0), row.pair(), tate3_axi_irq_enable(0)})
      require(code == TATE3_AXI_NO_DEVICE, "a missing core is named");
  }
  bridge->dead.reset();
  patience = 5;
  require(row.pair() == TATE3_AXI_TIMED_OUT, "the user's limit holds");
  bridge->lag = 50;
  require(row.start() == TATE3_AXI_TIMED_OUT, "a write that does not arrive is noticed");
  patience = 3000;
  require(tate3_axi_self_test(0) == TATE3_AXI_OK, "the self-test passes");
}

}  // namespace

int main(int argc, char** argv) try {
  Verilated::commandArgs(argc, argv);
  Bridge own;
  bridge = &own;
  own.bus.reset();

  std::vector<Row> rows;
  while (std::cin >> std::ws && !std::cin.eof()) {
    for (auto& word : rows.emplace_back().words) {
      for (std::uint32_t& piece : word) std::cin >> std::hex >> piece;
    }
    beside_noise(rows.back(), 37 + static_cast<int>(rows.size()));
  }
  with_late_writes(rows);
  with_resets(rows);
  with_stray_tickets();
  with_faults(rows[0]);
  std::cout << rows.size() << " rows are right.\n";
} catch (const std::exception& error) {
  std::cout << error.what() << '\n';
  return 1;
}
