#include "family.hpp"

#include <algorithm>
#include <bit>

#include <tate3/field/detail/words.hpp>

#include "support/counting.hpp"

namespace tate3::hw {
namespace {

constexpr std::array<Part, 9> xc2vp_parts{{
    {"XC2VP2", 2'816, 12},
    {"XC2VP4", 6'016, 28},
    {"XC2VP7", 9'856, 44},
    {"XC2VP20", 18'560, 88},
    {"XC2VP30", 27'392, 136},
    {"XC2VP40", 38'784, 192},
    {"XC2VP50", 47'232, 232},
    {"XC2VP70", 66'176, 328},
    {"XC2VP100", 88'192, 444},
}};

// In such an order that each part has a run of them.
constexpr std::array<Package, 5> ecp5_packages{{{"CABGA256", 16, "T"},
                                                {"CSFBGA285", 18, "V"},
                                                {"CABGA381", 20, "Y"},
                                                {"CABGA554", 26, "AF"},
                                                {"CABGA756", 32, "AM"}}};
constexpr std::array<Package, 2> ice40_packages{{{"sg48", 48}, {"uwg30", 5, "F"}}};

// nextpnr offers a 12F all the room of a 25F.
constexpr std::array<Part, 4> ecp5_parts{{
    {"LFE5U-12F", 12'144, 32, "12k", 12'000, std::span(ecp5_packages).first(3)},
    {"LFE5U-25F", 24'288, 56, "25k", 14'500, std::span(ecp5_packages).first(3)},
    {"LFE5U-45F", 43'848, 108, "45k", 26'500, std::span(ecp5_packages).first(4)},
    {"LFE5U-85F", 83'640, 208, "85k", 31'000, std::span(ecp5_packages).last(4)},
}};

constexpr std::array<Part, 1> ice40_parts{
    {{"iCE40UP5K", 5'280, 30, "up5k", 5'280, ice40_packages}}};

constexpr std::array<std::string_view, 6> ecp5_standards = {"LVCMOS33", "LVCMOS25", "LVCMOS18",
                                                            "LVCMOS15", "LVCMOS12", "LVTTL33"};

// A large design needs the large part, and routes only on the shorter wires of the slower placer.
constexpr std::array<Tools::Room, 2> ecp5_rooms{
    {{28'000, 80, "45k", "heap"}, {0, 0, "85k", "static"}}};
constexpr std::array<Tools::Room, 1> ice40_rooms{{{0, 0, "up5k", "heap"}}};

constexpr std::array<Family, all_devices.size()> all_families{{
    {"xc2vp", xc2vp_parts, 512, 36, false, false, Device::ecp5},
    {"ecp5",
     ecp5_parts,
     512,
     36,
     false,
     true,
     {},
     {ecp5_rooms,
      "board/pins.lpf",
      "LOCATE COMP \"{port}\" SITE \"{pin}\";\nIOBUF PORT \"{port}\" IO_TYPE={io} "
      "PULLMODE={pull};\n",
      "FREQUENCY PORT \"oscillator\" {mhz} MHZ;\n",
      {"NONE", "UP", "DOWN"},
      ecp5_standards,
      "openFPGALoader"},
     true},
    {"ice40",
     ice40_parts,
     256,
     16,
     true,
     false,
     {},
     {ice40_rooms,
      "board/pins.pcf",
      "set_io {pull}{port} {pin}\n",
      "set_frequency oscillator {mhz}\n",
      {"", "-pullup yes ", ""},
      {},
      "iceprog",
      true}},
}};

}  // namespace

std::string_view name(Device device) { return Family::of(device).name; }

std::string Speed::name() const {
  return std::string(hw::name(device)) + (grade > 0 ? '-' + std::to_string(grade) : "");
}

bool Package::has_pin(std::string_view pin) const {
  // A ball's row is never I, O, Q, S, X or Z.
  const std::string_view row = pin.substr(0, pin.find_first_not_of("ABCDEFGHJKLMNPRTUVWY"));
  const std::string_view digits = pin.substr(row.size());
  const int column = detail::number<int>(digits).value_or(0);
  return column >= 1 && column <= columns && digits == std::to_string(column) &&
         row.empty() == rows.empty() && std::pair(row.size(), row) <= std::pair(rows.size(), rows);
}

std::string Package::range() const {
  return (rows.empty() ? "1 to " : "A1 to ") + std::string(rows) + std::to_string(columns);
}

const Family& Family::of(Device device) {
  return all_families.at(static_cast<std::size_t>(device));
}

const Part* Family::smallest_part(const Area& area) const {
  const auto part = std::ranges::find_if(parts, [&](const Part& each) { return each.holds(area); });
  return part == parts.end() ? nullptr : &*part;
}

int Family::pages(std::size_t depth) const {
  return divide_up(static_cast<int>(depth), block_words);
}

int Family::ways(std::size_t depth) const {
  return pages(depth) >> std::countr_zero(static_cast<unsigned>(pages(depth)));
}

}  // namespace tate3::hw
