// What the hw commands share.
#pragma once

#include <fmt/format.h>

#include <charconv>

#include "options.hpp"

namespace tate3::cli {

/// --digit and --method, then `more`.
std::vector<Option> multiplier_options(const std::vector<Option>& more);
/// All that choose a machine, then `more`.
std::vector<Option> machine_options(const std::vector<Option>& more);

/// The library checks the ranges.
hw::Machine machine(const Arguments& arguments);
std::optional<double> clock_mhz(const Arguments& arguments);

template <class Number>
std::optional<Number> number(const Arguments& arguments, const std::string& option,
                             std::string_view what) {
  if (!arguments.has(option)) return std::nullopt;
  const std::string text = arguments.text(option);
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    throw UsageError(fmt::format("--{} takes {}, not '{:.40}'", option, what, text));
  }
  return value;
}

/// Which of these endings the name after -o has. It refuses, before any work, a file that exists.
std::string output_ending(const Arguments& arguments, const std::vector<std::string>& endings);
void write_output(const Arguments& arguments, std::string_view text);

}  // namespace tate3::cli
