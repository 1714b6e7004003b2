/* The driver on plain memory, where no core answers, with a pointer for its base. */
#include "tate3_axi.h"

static uint32_t memory[1024];

int main(void) {
  uint32_t* const base = memory;
  if (tate3_axi_self_test((uintptr_t)base) != TATE3_AXI_NO_DEVICE) return 1;
  TATE3_AXI_WRITE(base, TATE3_AXI_ID, TATE3_AXI_ID_VALUE);
  if (memory[4] != TATE3_AXI_READ(base, TATE3_AXI_ID) || memory[4] == 0) return 2;
  memory[1] = TATE3_AXI_BUSY;
  if (tate3_axi_wait((uintptr_t)base) != TATE3_AXI_TIMED_OUT) return 3;
  memory[1] = TATE3_AXI_DONE;
  if (tate3_axi_self_test((uintptr_t)base) != TATE3_AXI_WRONG_VALUE) return 4;
  return tate3_axi_irq_enable((uintptr_t)base) + tate3_axi_irq_pending((uintptr_t)base);
}
