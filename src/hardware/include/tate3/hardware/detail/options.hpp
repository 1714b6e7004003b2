// The options of a machine, as one table. The command line, Python, the sweep and every report read
// it, so a new option is a row of options.cpp, a member of Machine, and whatever uses its value.
#pragma once

#include <functional>
#include <span>
#include <variant>

#include <tate3/hardware/machine.hpp>

namespace tate3::detail {

struct MachineOption {
  /// A user's board. It is never in a list, so any two may count as equal.
  struct OwnBoard {
    hw::BoardFile file;
    bool operator==(const OwnBoard& /*other*/) const { return true; }
    bool operator<(const OwnBoard& /*other*/) const { return false; }
  };

  /// Nothing, a count or a choice's place among the words, a real number, text, or what a file
  /// held.
  using Value = std::variant<std::monostate, int, double, std::string, OwnBoard>;
  enum class Kind { count, choice, real, text };

  /// Where it is kept.
  struct Member {
    Kind kind;
    std::function<Value(const hw::Machine&)> get;
    std::function<void(hw::Machine&, const Value&)> set;
    /// Its values in a sweep.
    std::function<std::vector<Value>(const hw::Space&)> get_all = {};
    std::function<void(hw::Space&, std::span<const Value>)> set_all = {};
    bool is_list = false;  ///< A sweep takes several values.
    std::vector<std::string_view> words = {};
    bool takes_file = false;  ///< Beside its words.
  };

  /// Of a number: a range, or else a list.
  struct Limits {
    double least = 0;
    double most = 0;
    std::string_view takes = "{values}";
    std::string_view refusal = {};
    std::vector<std::size_t> only = {};
  };

  std::string_view name;  ///< On the command line.
  std::string_view placeholder;
  Member member;
  std::string_view help;
  std::string_view sweep_help = "by default {usual}";
  Limits limits = {};
  bool always_shown = false;      ///< In a machine's command, even at its default.
  std::string_view heading = {};  ///< If a sweep's table has a column for it.
  bool shapes_core = true;        ///< The circuit depends on it, and not only its clock.
  bool set_by_board = false;
  bool set_by_formula = false;

  /// Its name in Python, JSON and CSV.
  std::string key() const;
  /// One of its texts, with the values filled in. `usual` are its defaults.
  std::string describe(std::string_view pattern, std::span<const Value> usual = {}) const;
  /// What it takes, in words.
  std::string takes() const;
  /// As the command line spells it; empty for nothing.
  std::string text(const Value& value) const;
  /// A machine's value, as reports show it.
  std::string text_for(const hw::Machine& machine) const;
  /// Gives the text of a file, or more than `most` bytes of it.
  using Reader = std::function<std::string(const std::string& path, std::size_t most)>;
  /// Nothing unless the text is of its kind. It may still be out of range.
  std::optional<Value> parse(std::string_view text, const Reader& read = {}) const;
  bool admits(const Value& value) const;
};

/// In the order of the help.
std::span<const MachineOption> machine_options();

/// Throws Error unless every number is in range, and any formula suits the rest. Lfsr checks the
/// method.
void check_ranges(const hw::Machine& machine);

/// Throws Error if the board sets this option otherwise.
void check_beside(const hw::Machine& with_board, const MachineOption& option,
                  const MachineOption::Value& value);

/// Why a formula cannot have this value of that option; empty if it can.
std::string clash_with_formula(const MachineOption& option, const MachineOption::Value& value);

/// The devices that a user means who names a speed grade. It is an ECP5's, so it implies that if
/// none is named. Throws Error if only others are, and it is not the default.
std::vector<hw::Device> devices_beside(int grade, std::vector<hw::Device> named);

/// Why a design may well fail on its device or board.
std::vector<std::string> doubts(const hw::Estimate& estimate);

using GivenOptions = std::vector<std::pair<const MachineOption*, MachineOption::Value>>;

/// What a user's options mean: a board with none that shapes the core asks for the fastest on it.
hw::Machine chosen_machine(const GivenOptions& given, const std::optional<hw::Formula>& formula);

}  // namespace tate3::detail
