#include <algorithm>

#include "passes.hpp"

namespace tate3::hw {
namespace {

using Lengths = std::vector<std::size_t>;

/// For each place of the text, how much of the pattern starts there. This is Gusfield's Z
/// algorithm, on the two joined, in linear time.
template <class Iterator>
Lengths matches(Iterator pattern, Iterator pattern_end, Iterator text, Iterator text_end) {
  std::vector<const Instruction*> all;
  for (; pattern != pattern_end; ++pattern) all.push_back(&*pattern);
  const std::size_t size = all.size();
  for (; text != text_end; ++text) all.push_back(&*text);

  Lengths lengths(all.size());
  std::size_t left = 0;  // The match that reaches furthest so far.
  std::size_t right = 0;
  for (std::size_t i = 1; i < all.size(); ++i) {
    std::size_t& n = lengths[i];
    if (i < right) n = std::min(right - i, lengths[i - left]);
    while (i + n >= right && n < size && i + n < all.size() && *all[n] == *all[i + n]) ++n;
    if (i + n <= right) continue;
    left = i;
    right = i + n;
  }
  return {lengths.begin() + static_cast<std::ptrdiff_t>(size), lengths.end()};
}

std::size_t saving(const Microcode::Loop& loop) {
  return (loop.passes - 1) * (loop.last + 1 - loop.first);
}

/// Tries each period: how far the code equals itself at that distance, on either side of `anchor`.
void improve(Microcode::Loop& best, std::span<const Instruction> code, std::size_t anchor) {
  const auto before = code.first(anchor).subspan(1);  // The first is where the sequencer idles.
  const auto after = code.subspan(anchor);
  const Lengths ahead = matches(after.begin(), after.end(), after.begin(), after.end());
  const Lengths behind = matches(before.rbegin(), before.rend(), code.rbegin(), code.rend());
  for (std::size_t period = 1; period < after.size(); ++period) {
    const std::size_t back = behind[after.size() - period];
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
  for (std::size_t anchor = step(); anchor < code.size(); anchor += step())
    improve(best, code, anchor);
  return best;
}

}  // namespace tate3::hw
