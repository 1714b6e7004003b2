#include "command_line.hpp"

#include <algorithm>
#include <boost/program_options.hpp>

#include "help.hpp"

namespace tate3::cli {
namespace {

namespace po = boost::program_options;

/// -5 and -x^2 are values, not options.
std::vector<po::option> negative_operand(std::vector<std::string>& words) {
  const std::string word = words.front();
  if (word.size() < 2 || word[0] != '-' ||
      std::string_view("0123456789xzta").find(word[1]) == std::string::npos) {
    return {};
  }
  words.erase(words.begin());
  po::option operand("", {word});
  operand.original_tokens = {word};
  return {operand};
}

}  // namespace

Arguments parse_command_line(const Command& command, std::span<const std::string> words) try {
  po::options_description description;
  description.add_options()("help,h", "");
  std::vector<std::string> names;
  for (const Option& option : command.options) {
    names.push_back("--" + long_name(option));
    if (option.value.empty()) {
      description.add_options()(option.name.c_str(), "");
    } else {
      description.add_options()(option.name.c_str(), po::value<std::string>(), "");
    }
  }

  // No abbreviations: each one would be a promise that a new option could break.
  const po::parsed_options parsed =
      po::command_line_parser({words.begin(), words.end()})
          .options(description)
          .style(po::command_line_style::unix_style ^ po::command_line_style::allow_guessing)
          .extra_style_parser(negative_operand)
          .allow_unregistered()
          .run();
  Arguments arguments;
  for (const po::option& found : parsed.options) {
    if (found.unregistered) {
      const std::string& word = found.original_tokens.front();
      throw UsageError("unknown option '" + word.substr(0, 40) + "'" + suggestion(word, names));
    }
    if (found.original_tokens.size() > 1 &&
        std::ranges::count(names, found.original_tokens[1]) > 0) {
      throw UsageError("--" + found.string_key + " needs a value before " +
                       found.original_tokens[1]);
    }
    auto& values =
        found.string_key.empty() ? arguments.operands : arguments.options[found.string_key];
    values.push_back(found.value.empty() ? "" : found.value.front());
  }
  for (const Option& option : command.options) {
    if (!option.repeats && arguments.all(long_name(option)).size() > 1) {
      throw UsageError("--" + long_name(option) + " is given more than once");
    }
  }
  return arguments;
} catch (const po::error& error) {
  throw UsageError(error.what());
}

}  // namespace tate3::cli
