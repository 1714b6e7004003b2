#include "hw_options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>

#include "cli/console.hpp"
#include "files.hpp"

namespace tate3::cli {

namespace fs = std::filesystem;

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
       {"product", "P", "the product by a line: 15 (the default), 18, sparse or merged"},
       {"pipeline", "N",
        "0 (the default) for none; 1 to 8 adds registers, and cuts the multiplier into N stages"},
       {"banks", "B", "memory banks, which work at once: 1 (the default), 2, 3 or 6"},
       {"device", "NAME", "whose clock: xc2vp (the default, and the paper's) or ecp5"},
       {"bus", "BUS", "none (the default), or axi4-lite around the core"},
       {"clock-mhz", "F", "by default the device's for this core"}});
  options.insert(options.end(), more.begin(), more.end());
  return options;
}

hw::Machine machine(const Arguments& arguments) {
  const hw::Machine usual;
  using enum hw::Product;
  return {number<int>(arguments, "digit", "a size from 1 to 97").value_or(usual.digit),
          arguments.text("method"),
          number<int>(arguments, "units", "a count from 1 to 18").value_or(usual.units),
          algorithm(arguments, usual.algorithm),
          named(arguments, "product", {fifteen, eighteen, sparse, merged}),
          clock_mhz(arguments),
          number<int>(arguments, "pipeline", "a count from 0 to 8").value_or(usual.pipeline),
          number<int>(arguments, "banks", "1, 2, 3 or 6").value_or(usual.banks),
          named(arguments, "device", {hw::Device::xc2vp, hw::Device::ecp5}),
          named(arguments, "bus", {hw::Bus::none, hw::Bus::axi4_lite})};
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
  write_to_output(arguments, text, false);
  note(fmt::format("Wrote {}.", arguments.text("output")));
}

}  // namespace tate3::cli
