#include "schedule/microcode.hpp"

#include "explore/choice.hpp"
#include "support/catch.hpp"

namespace tate3::test {

TEST_CASE("the microcode's loop holds most of the work, and unrolls to the schedule's cycles") {
  const int units = GENERATE(1, 5, 18);
  const int digit = GENERATE(2, 49);
  CAPTURE(digit, units);
  const hw::Plan plan = hw::plan_for({.digit = digit, .units = units}, Lfsr(digit));
  const auto& [first, last, passes] = plan.microcode.loop;
  int outside = 0;
  int inside = 0;
  for (std::size_t pc = 1; pc < plan.microcode.instructions.size(); ++pc) {
    (pc >= first && pc <= last ? inside : outside) += plan.microcode.instructions[pc].cycles;
  }
  CHECK(outside + static_cast<int>(passes) * inside == plan.schedule.cycles());
  CHECK(3 * outside < plan.schedule.cycles());
}

}  // namespace tate3::test
