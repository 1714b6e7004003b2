#include <algorithm>

#include "layout.hpp"
#include "support/counting.hpp"

namespace tate3::hw {
namespace {

int bits_for(std::size_t largest) { return std::max(1, bits_of(largest)); }

}  // namespace

int Microcode::address_bits() const { return bits_for(words - 1); }
int Microcode::pc_bits() const { return bits_for(instructions.size() - 1); }
int Microcode::pass_bits() const { return bits_for(loop.passes - 1); }

int Microcode::count_bits() const {
  const int longest = std::ranges::max(instructions, {}, &Instruction::cycles).cycles;
  return bits_for(static_cast<std::size_t>(longest - 1));
}

int Microcode::width() const {
  return count_bits() + static_cast<int>(path.banks) * width_of(bank_fields, path, address_bits()) +
         static_cast<int>(path.units) * width_of(unit_fields, path);
}

std::size_t Microcode::depth() const {
  return path.registers.fetch > 0 ? std::bit_ceil(instructions.size()) : instructions.size();
}

}  // namespace tate3::hw
