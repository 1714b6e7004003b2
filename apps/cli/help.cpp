#include "help.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <sstream>
#include <utility>

#include "console.hpp"

namespace tate3::cli {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j) {
      const std::size_t best = std::min({row[j] + 1, row[j + 1] + 1, diagonal + (c != b[j])});
      diagonal = std::exchange(row[j + 1], best);
    }
  }
  return row.back();
}

/// A term, and its explanation wrapped in a column beside it.
std::string entry(std::string_view term, const std::string& explanation, std::size_t column) {
  std::string text = fmt::format("  {:<{}} ", term, column - 4);
  std::size_t width = text.size();
  std::istringstream words(explanation);
  for (std::string word; words >> word; width += 1 + word.size()) {
    if (width + word.size() >= 80) text.append("\n").append(width = column - 1, ' ');
    text.append(" ").append(word);
  }
  return text + "\n";
}

}  // namespace

std::string long_name(const Option& option) { return option.name.substr(0, option.name.find(',')); }

std::string signature(const Option& option) {
  const bool has_letter = long_name(option) != option.name;
  return fmt::format("{}--{}{}{}", has_letter ? fmt::format("-{}, ", option.name.back()) : "",
                     long_name(option), option.value.empty() ? "" : " ", option.value);
}

std::string overview(std::string_view group) {
  const std::string prefix = group.empty() ? "" : std::string(group) + " ";
  std::string text = group.empty() ? fmt::format("tate3: {}.\n{}\n\n", tagline, broken_field) : "";
  text += fmt::format("Usage: tate3 {}COMMAND [OPTIONS]\n\nCommands:\n", prefix);
  std::string example;
  for (const Command& command : commands()) {
    if (!command.name.starts_with(prefix)) continue;
    text += entry(command.name, command.summary.substr(0, command.summary.find(". ")), 20);
    if (example.empty()) example = command.example.substr(0, command.example.find('\n'));
  }
  return text + fmt::format(
                    "\nExample:\n  {}\n\n'tate3 {}COMMAND --help' tells more, and 'tate3 "
                    "--version' the version.\n",
                    example, prefix);
}

std::string help(const Command& command) {
  std::string text = fmt::format("Usage: tate3 {}{}{} [OPTIONS]\n\n{}\nOptions:\n", command.name,
                                 command.usage.empty() ? "" : " ", command.usage,
                                 entry("", command.summary + ".", 4));
  for (const Option& option : command.options) text += entry(signature(option), option.help, 26);
  text += entry("-h, --help", "print this help", 26) + "\nExample:\n";
  std::istringstream lines(command.example);
  for (std::string line; std::getline(lines, line);) text += "  " + line + "\n";
  return text;
}

std::string suggestion(std::string_view word, const std::vector<std::string>& candidates) {
  const auto distance = [&](const std::string& candidate) {
    const bool part = word.size() > 2 && (candidate.starts_with(word) || candidate.ends_with(word));
    return part ? 1 : edit_distance(word.substr(0, 40), candidate);
  };
  const auto nearest = std::ranges::min_element(candidates, {}, distance);
  if (nearest == candidates.end() || distance(*nearest) > 2 + word.size() / 8) return "";
  return fmt::format("; did you mean '{}'?", *nearest);
}

}  // namespace tate3::cli
