#include "register_map.hpp"

#include <fmt/format.h>

#include <array>

namespace tate3::hw {
namespace {

struct Register {
  std::string_view name;
  int address;
  std::string_view access;
  std::string_view meaning;
};

constexpr std::array<Register, 8> axi_registers = {{
    {"START", 0x000, "write", "1 starts a pairing"},
    {"STATUS", 0x004, "read",
     "bit 0 done, bit 1 busy; after a start it never shows the earlier done"},
    {"IRQ_ENABLE", 0x008, "both", "bit 0 lets a pending interrupt raise irq"},
    {"IRQ_PENDING", 0x00c, "both", "bit 0 rises with done; writing 1 clears it, as does a start"},
    {"ID", 0x010, "read", "TAT3 in ASCII, with the T highest"},
    {"CYCLES", 0x014, "read", "the cycles of a pairing"},
    {"POINTS", 0x100, "write", "xP, yP, xQ and yQ, each 0x20 after the last"},
    {"RESULTS", 0x200, "read", "c0 to c5, likewise"},
}};

}  // namespace

Substitutions register_map() {
  Substitutions values = {{"id", "54415433"}};
  for (const auto& [name, address, access, meaning] : axi_registers) {
    values["map"] += fmt::format("{}\n    {} = 12'h{:03x}", address == 0 ? "" : ",", name, address);
    values["defines"] += fmt::format("#define TATE3_AXI_{} 0x{:03x}u /* {}: {} */\n", name, address,
                                     access, meaning);
    values["map_rows"] +=
        fmt::format("| 0x{:03x} | {} | {} | {} |\n", address, name, access, meaning);
  }
  return values;
}

}  // namespace tate3::hw
