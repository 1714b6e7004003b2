#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "folder.hpp"

namespace tate3::hw {
namespace {

struct Register {
  std::string_view name;
  int address;
  std::string_view access;
  std::string_view meaning;
};

constexpr std::array<Register, 10> axi_registers = {{
    {"START", 0x000, "write", "1 starts the core; it reads as 0"},
    {"STATUS", 0x004, "read",
     "bit 0 done, bit 1 busy; after a start it never shows the earlier done"},
    {"IRQ_ENABLE", 0x008, "both", "bit 0 lets a pending interrupt raise irq"},
    {"IRQ_PENDING", 0x00c, "both", "bit 0 rises with done; writing 1 clears it, as does a start"},
    {"ID", 0x010, "read", "TAT3 in ASCII, with the T highest"},
    {"CYCLES", 0x014, "read", "the cycles from a start to done"},
    {"TICKET", 0x018, "both", "any byte; once it reads back, every earlier write has arrived"},
    {"MARK", 0x01c, "both", "any bit; if it reads back as 1, there has been no reset since"},
    {"POINTS", 0x100, "write", "xP, yP, xQ and yQ, each 0x20 after the last"},
    {"RESULTS", 0x200, "read", "c0 to c5, likewise"},
}};

}  // namespace

Substitutions register_map(std::span<const Fq> known) {
  Substitutions values = {{"id", "54415433"}};
  for (const auto& [name, address, access, meaning] : axi_registers) {
    values["map"] += fmt::format("{}  localparam [11:0] {:<12} = 12'h{:03x};",
                                 address == 0 ? "" : "\n", name, address);
    values["defines"] += fmt::format("#define TATE3_AXI_{} 0x{:03x}u /* {}: {} */\n", name, address,
                                     access, meaning);
    values["map_rows"] +=
        fmt::format("| 0x{:03x} | {} | {} | {} |\n", address, name, access, meaning);
  }
  for (const Fq& word : known) {
    std::array<std::uint32_t, 7> pieces{};
    const Fq::Trits trits = word.to_trits();
    for (std::size_t i = 0; i < degree; ++i)
      pieces[i / 16] |= std::uint32_t{trits[i]} << (2 * (i % 16));
    values["known"] += fmt::format("\n    {{{:#010x}}},", fmt::join(pieces, ", "));
  }
  return values;
}

}  // namespace tate3::hw
