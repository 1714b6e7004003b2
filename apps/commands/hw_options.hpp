// What the hw commands share.
#pragma once

#include <tate3/hardware/detail/options.hpp>

#include "options.hpp"

namespace tate3::cli {

inline const Option formula_option = {
    "formula", "FILE", "run this formula in place of the pairing; - is standard input"};

/// --digit and --method, then `more`.
std::vector<Option> multiplier_options(const std::vector<Option>& more);
/// All that choose a machine, then `more`.
std::vector<Option> machine_options(std::vector<Option> more);

/// That of --formula.
std::optional<hw::Formula> formula(const Arguments& arguments);

/// The library checks the ranges.
hw::Machine machine(const Arguments& arguments);
detail::MachineOption::Value option_value(const Arguments& arguments,
                                          const detail::MachineOption& option);

/// Which of these endings the name after -o has. It refuses, before any work, a file that exists.
std::string output_ending(const Arguments& arguments, const std::vector<std::string>& endings);
void write_output(const Arguments& arguments, std::string_view text);

}  // namespace tate3::cli
