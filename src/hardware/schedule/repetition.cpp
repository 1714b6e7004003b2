#include <algorithm>

#include "passes.hpp"

namespace tate3::hw {
namespace {

/// For each place, how much of the start stands there again. This is Gusfield's Z algorithm, in
/// linear time. A match ends after `most`.
std::vector<std::size_t> matches(std::span<const Instruction* const> all, std::size_t most) {
  std::vector<std::size_t> lengths(all.size());
  std::size_t left = 0;  // The match that reaches furthest so far.
  std::size_t right = 0;
  for (std::size_t i = 1; i < all.size(); ++i) {
    std::size_t& n = lengths[i];
    if (i < right) n = std::min(right - i, lengths[i - left]);
    while (i + n >= right && n < most && i + n < all.size() && *all[n] == *all[i + n]) ++n;
    if (i + n <= right) continue;
    left = i;
    right = i + n;
  }
  return lengths;
}

std::size_t saving(const Microcode::Loop& loop) {
  return (loop.passes - 1) * (loop.last + 1 - loop.first);
}

/// Tries each period: how far the code equals itself at that distance, on either side of `anchor`.
void improve(Microcode::Loop& best, std::span<const Instruction> code, std::size_t anchor) {
  std::vector<const Instruction*> all;
  for (const Instruction& each : code.subspan(anchor)) all.push_back(&each);
  const std::vector<std::size_t> ahead = matches(all, all.size());
  // Backwards: what is before the anchor, but for the idle instruction, and then all the code.
  all.clear();
  for (std::size_t i = anchor; i-- > 1;) all.push_back(&code[i]);
  for (std::size_t i = code.size(); i-- > 0;) all.push_back(&code[i]);
  const std::vector<std::size_t> behind = matches(all, anchor - 1);
  for (std::size_t period = 1; period < ahead.size(); ++period) {
    const std::size_t back = behind[all.size() - anchor - period];
    const Microcode::Loop loop = {anchor - back, anchor - back + period - 1,
                                  (back + ahead[period]) / period + 1};
    if (saving(loop) > saving(best)) best = loop;
  }
}

}  // namespace

Microcode::Loop longest_repetition(std::span<const Instruction> code) {
  Microcode::Loop best;
  // One that saves more than the anchors are apart must pass through one of them.
  const auto step = [&] { return std::max(saving(best), code.size() / 16 + 1); };
  for (std::size_t anchor = step(); anchor < code.size() && 2 * saving(best) < code.size();
       anchor += step())
    improve(best, code, anchor);
  return best;
}

}  // namespace tate3::hw
