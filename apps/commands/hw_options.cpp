#include "hw_options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>

#include <tate3/notation/detail/whole_text.hpp>

#include "cli/console.hpp"
#include "files.hpp"

namespace tate3::cli {

namespace fs = std::filesystem;

namespace {

std::vector<Option> described(std::span<const detail::MachineOption> rows,
                              const std::vector<Option>& more) {
  std::vector<Option> options;
  for (const auto& row : rows)
    options.push_back({std::string(row.name), std::string(row.placeholder),
                       row.describe(row.help, std::array{row.member.get({})})});
  options.insert(options.end(), more.begin(), more.end());
  return options;
}

std::string text_of(const std::string& path, std::size_t most) {
  return detail::whole_text(input(path), most);
}

}  // namespace

std::vector<Option> multiplier_options(const std::vector<Option>& more) {
  return described(detail::machine_options().first(2), more);
}

std::vector<Option> machine_options(std::vector<Option> more) {
  more.insert(more.begin(), formula_option);
  return described(detail::machine_options(), more);
}

detail::MachineOption::Value option_value(const Arguments& arguments,
                                          const detail::MachineOption& option) {
  const std::string name(option.name);
  const auto value = option.parse(arguments.text(name), text_of);
  if (!value) throw arguments.refusal(name, option.takes());
  if (arguments.has("formula")) {
    if (const std::string clash = detail::clash_with_formula(option, *value); !clash.empty())
      throw UsageError(clash);
  }
  return *value;
}

std::optional<hw::Formula> formula(const Arguments& arguments) {
  if (!arguments.has("formula")) return std::nullopt;
  const std::string path = arguments.required("formula");
  return hw::Formula::parse(text_of(path, hw::Formula::max_text_size), path);
}

hw::Machine machine(const Arguments& arguments) {
  detail::GivenOptions given;
  for (const detail::MachineOption& option : detail::machine_options()) {
    if (arguments.has(std::string(option.name)))
      given.emplace_back(&option, option_value(arguments, option));
  }
  return detail::chosen_machine(given, formula(arguments));
}

std::string output_ending(const Arguments& arguments, const std::vector<std::string>& endings) {
  const std::string path = arguments.required("output");
  const auto ending = std::ranges::find(endings, fs::path(path).extension().string());
  if (ending == endings.end()) {
    throw UsageError(fmt::format("-o takes a name that ends in {}", fmt::join(endings, " or ")));
  }
  std::error_code unknown;
  if (existing(arguments) == Existing::refuse && fs::is_regular_file(path, unknown)) {
    throw FileExists(path);
  }
  return *ending;
}

void write_output(const Arguments& arguments, std::string_view text) {
  write_to_output(arguments, text, false);
  note(fmt::format("Wrote {}.", arguments.text("output")));
}

}  // namespace tate3::cli
