#include "hw_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "cli/console.hpp"

namespace tate3::cli {
namespace {

namespace fs = std::filesystem;

/// Adds the folders that it has to make to `made`.
void make_folder(const fs::path& folder, std::vector<fs::path>& made) {
  std::error_code error;
  if (folder.empty() || fs::is_directory(folder, error)) return;
  make_folder(folder.parent_path(), made);
  if (fs::create_directory(folder, error)) made.push_back(folder);
  if (error)
    throw Error(fmt::format("{}: cannot make a folder: {}", folder.c_str(), error.message()));
}

}  // namespace

std::vector<Option> multiplier_options(const std::vector<Option>& more) {
  std::vector<Option> options{
      {"digit", "D", "the multiplier's digit size, from 1 to 97; by default 14"},
      {"method", "M",
       "its method, such as KKC4, or best; by default the paper's for D, else the best"}};
  options.insert(options.end(), more.begin(), more.end());
  return options;
}

std::vector<Option> machine_options(const std::vector<Option>& more) {
  std::vector<Option> options = multiplier_options(
      {{"units", "K", "how many multipliers, from 1 (the default) to 18"},
       algorithm_option("duursma-lee"),
       {"product", "P", "the product by a line: 15 (the default), 18 or sparse"},
       {"clock-mhz", "F", "by default the multiplier's: the paper's for D, else modelled"}});
  options.insert(options.end(), more.begin(), more.end());
  return options;
}

hw::Machine machine(const Arguments& arguments) {
  const hw::Machine usual;
  std::vector<std::pair<std::string, hw::Product>> products;
  for (const hw::Product product : hw::Space().products)
    products.emplace_back(name(product), product);
  return {number<int>(arguments, "digit", "a size from 1 to 97").value_or(usual.digit),
          arguments.text("method"),
          number<int>(arguments, "units", "a count from 1 to 18").value_or(usual.units),
          algorithm(arguments, usual.algorithm),
          arguments.choice("product", products),
          clock_mhz(arguments)};
}

std::optional<double> clock_mhz(const Arguments& arguments) {
  return number<double>(arguments, "clock-mhz", "a number from 0.001 to 100000");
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
  write_files(std::array{OutputFile{arguments.text("output"), text}}, existing(arguments));
  note(fmt::format("Wrote {}.", arguments.text("output")));
}

void write_design(const Arguments& arguments, std::span<const hw::File> files) {
  const fs::path folder = arguments.required("output");
  if (folder == "-") throw UsageError("-o takes the name of a folder");
  std::vector<fs::path> made;
  try {
    std::vector<OutputFile> outputs;
    for (const auto& [path, text] : files) {
      make_folder((folder / path).parent_path(), made);
      outputs.push_back({folder / path, text});
    }
    write_files(outputs, existing(arguments));
  } catch (const Error&) {
    std::error_code ignored;
    for (; !made.empty(); made.pop_back()) fs::remove(made.back(), ignored);
    throw;
  }
  note(fmt::format("Wrote {} files. {} says how to run them.", files.size(),
                   (folder / "README.md").c_str()));
}

}  // namespace tate3::cli
