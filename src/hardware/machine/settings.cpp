// The options' values: as text, against their limits, and beside each other.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include <tate3/field/detail/words.hpp>
#include <tate3/field/error.hpp>
#include <tate3/hardware/detail/options.hpp>
#include <tate3/hardware/report.hpp>

#include "support/text.hpp"
#include "target/board.hpp"

namespace tate3::detail {
namespace {

void check_formula(const hw::Machine& machine, const hw::Formula& formula) {
  for (const MachineOption& option : machine_options()) {
    const auto value = option.member.get(machine);
    const std::string clash = clash_with_formula(option, value);
    if (!clash.empty() && value != option.member.get({})) throw Error(clash);
  }
  std::size_t words = 0;
  for (const auto& output : formula.outputs()) words += output.words;
  const bool fits_a_bus = formula.inputs().size() == 4 && words == 6;
  if (fits_a_bus || hw::on_its_board(machine).bus == hw::Bus::none) return;
  throw Error(
      fmt::format("a bus or a board carries 4 words in and 6 out, and this formula has {} and {}",
                  formula.inputs().size(), words));
}

/// It stands in commands, comments and a Verilog string, so it is FILE unless it is plain.
std::string file_word(const std::string& file) {
  const bool like_an_option = file.size() > 1 && file[0] == '-';
  return file.size() <= 48 && !like_an_option && hw::is_plain(file, "-./_") ? file : "FILE";
}

}  // namespace

std::string MachineOption::key() const {
  std::string key(name);
  std::ranges::replace(key, '-', '_');
  return key;
}

std::string MachineOption::describe(std::string_view pattern, std::span<const Value> usual) const {
  std::vector<std::string> values(member.words.begin(), member.words.end());
  for (const std::size_t n : limits.only) values.push_back(std::to_string(n));
  std::vector<std::string> defaults;
  for (const Value& value : usual) defaults.push_back(text(value));
  std::vector<std::string> others = values;
  std::erase(others, text(member.get({})));
  const std::string range = fmt::format("{} to {}", limits.least, limits.most);
  return fmt::format(fmt::runtime(pattern),
                     fmt::arg("values", values.empty() ? range : hw::listed(values)),
                     fmt::arg("usual", fmt::to_string(fmt::join(defaults, ","))),
                     fmt::arg("others", hw::listed(others)), fmt::arg("most", limits.most));
}

std::string MachineOption::takes() const {
  return member.words.empty() || member.takes_file
             ? describe(limits.takes)
             : fmt::to_string(fmt::join(member.words, " or "));
}

std::string MachineOption::text(const Value& value) const {
  if (const auto* real = std::get_if<double>(&value)) return fmt::format("{}", *real);
  if (const auto* word = std::get_if<std::string>(&value)) return *word;
  if (const auto* own = std::get_if<OwnBoard>(&value))
    return file_word(hw::board_of(hw::Board::none, own->file)->file);
  const int* n = std::get_if<int>(&value);
  if (n == nullptr) return "";
  return member.kind == Kind::count ? std::to_string(*n)
                                    : std::string(member.words.at(static_cast<std::size_t>(*n)));
}

std::string MachineOption::text_for(const hw::Machine& machine) const {
  if (member.takes_file && machine.board_file) return machine.board_file->name();
  return set_by_formula && machine.formula ? "formula" : text(member.get(machine));
}

std::optional<MachineOption::Value> MachineOption::parse(std::string_view text,
                                                         const Reader& read) const {
  if (member.takes_file && read && text.find_first_of("/.") != std::string_view::npos)
    return OwnBoard{
        hw::BoardFile::parse(read(std::string(text), hw::BoardFile::max_text_size), text)};
  if (member.kind == Kind::count) return number<int>(text);
  if (member.kind == Kind::real) return number<double>(text);
  if (member.kind == Kind::text) return std::string(text);
  const auto word = std::ranges::find(member.words, text);
  if (word == member.words.end()) return std::nullopt;
  return static_cast<int>(word - member.words.begin());
}

bool MachineOption::admits(const Value& value) const {
  const auto* real = std::get_if<double>(&value);
  if (real == nullptr && member.kind != Kind::count) return true;
  const double n = real != nullptr ? *real : std::get<int>(value);
  return limits.only.empty() ? n >= limits.least && n <= limits.most
                             : std::ranges::count(limits.only, n) > 0;
}

void check_ranges(const hw::Machine& machine) {
  for (const MachineOption& option : machine_options()) {
    const auto value = option.member.get(machine);
    if (!option.admits(value))
      throw Error(
          fmt::format("{}, not {}", option.describe(option.limits.refusal), option.text(value)));
  }
  if (machine.formula) check_formula(machine, *machine.formula);
}

std::string clash_with_formula(const MachineOption& option, const MachineOption::Value& value) {
  if (option.set_by_formula)
    return fmt::format("a formula takes the place of the {0}, so leave out the {0}", option.name);
  if (option.name != "product" || std::get<int>(value) <= static_cast<int>(hw::Product::eighteen))
    return "";
  return fmt::format("a formula's product is 15 or 18, not {}; its constants are folded either way",
                     option.text(value));
}

void check_beside(const hw::Machine& with_board, const MachineOption& option,
                  const MachineOption::Value& value) {
  const hw::BoardModel* board = hw::board_of(with_board);
  if (board == nullptr || !option.set_by_board) return;
  if (value == option.member.get(hw::on_its_board(with_board))) return;
  throw Error(fmt::format("the board {} sets the {}, so leave out {} {}", board->name, option.name,
                          option.name, option.text(value)));
}

std::vector<hw::Device> devices_beside(int grade, std::vector<hw::Device> named) {
  const auto has_grades = [](hw::Device device) { return hw::Family::of(device).has_grades; };
  const hw::Device graded = *std::ranges::find_if(hw::all_devices, has_grades);
  if (named.empty()) return {graded};
  if (grade != hw::Machine().speed_grade && std::ranges::none_of(named, has_grades))
    throw Error(fmt::format("only the {} has a choice of speed grades, not the {}", name(graded),
                            name(named[0])));
  return named;
}

}  // namespace tate3::detail

std::string tate3::hw::to_options(const Machine& machine) {
  std::string options;
  for (const auto& option : detail::machine_options()) {
    const std::string text = option.text(option.member.get(machine));
    const bool implied = text == option.text(option.member.get({})) ||
                         (option.set_by_board && board_of(machine) != nullptr);
    if (text.empty() || (implied && !option.always_shown)) continue;
    options += options.empty() ? "" : " ";
    options += option.set_by_formula && machine.formula
                   ? "--formula " + detail::file_word(machine.formula->file())
                   : fmt::format("--{} {}", option.name, text);
  }
  return options;
}
