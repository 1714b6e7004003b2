#include "design_folder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <set>

#include "cli/console.hpp"
#include "files.hpp"

namespace tate3::cli {
namespace {

namespace fs = std::filesystem;

/// It lists the files that a design wrote, so that the next can tell them from the user's own.
constexpr std::string_view manifest_name = ".tate3-files";

/// Adds the folders that it has to make to `made`.
void make_folder(const fs::path& folder, std::vector<fs::path>& made) {
  std::error_code error;
  if (folder.empty() || fs::is_directory(folder, error)) return;
  make_folder(folder.parent_path(), made);
  if (fs::create_directory(folder, error)) made.push_back(folder);
  if (error)
    throw Error(fmt::format("{}: cannot make a folder: {}", folder.c_str(), error.message()));
}

/// The first release wrote no manifest, but always these files, and named its top in the README.
std::set<std::string> unlisted_design(const fs::path& folder) {
  std::string mark;
  std::string top;
  std::ifstream(folder / "README.md") >> mark >> top;
  if (top != "tate3_core" && top != "tate3_multiplier") return {};
  std::set<std::string> paths = {"rtl/" + top + ".v", "tb/" + top + "_tb.v"};
  const auto add = [&](std::initializer_list<std::string_view> modules) {
    for (const auto module : modules) paths.insert(fmt::format("rtl/tate3_{}.v", module));
  };
  add({"add", "mul", "lfsr", "lfsr_step", "from_word", "to_word"});
  if (top == "tate3_core") {
    add({"sequencer", "microcode", "memory", "unit", "accumulator", "output", "tree", "scale",
         "cube", "cube_root"});
  }
  return paths;
}

/// Only paths that stay within the folder.
std::set<std::string> earlier_design(const fs::path& folder) {
  std::error_code unknown;
  if (!is_regular_file(folder / manifest_name, unknown)) {
    return is_regular_file(folder / "README.md", unknown) ? unlisted_design(folder)
                                                          : std::set<std::string>();
  }
  std::set<std::string> paths;
  std::ifstream manifest(folder / manifest_name);
  for (std::string path; manifest >> path;) {
    if (!path.starts_with('/') && path.find("..") == std::string::npos) paths.insert(path);
  }
  return paths;
}

}  // namespace

void write_design(const Arguments& arguments, std::span<const hw::File> files) {
  const fs::path folder = arguments.required("output");
  if (folder == "-") throw UsageError("-o takes the name of a folder");
  std::set<std::string> stale = earlier_design(folder);
  std::vector<fs::path> made;
  std::error_code error;
  try {
    std::vector<OutputFile> outputs;
    std::string manifest;
    for (const auto& [usual, text] : files) {
      std::string path = usual;
      if (path == "Makefile" && !stale.contains(path) && exists(folder / path, error)) {
        warn(fmt::format("{} is not tate3's, so it stays; use make -f {}", (folder / path).c_str(),
                         "Makefile.tate3"));
        path += ".tate3";
      }
      make_folder((folder / path).parent_path(), made);
      outputs.push_back({folder / path, text});
      manifest.append(path) += '\n';
      stale.erase(path);
    }
    outputs.push_back({folder / manifest_name, manifest});
    write_outputs(arguments, outputs);
  } catch (const Error&) {
    for (; !made.empty(); made.pop_back()) fs::remove(made.back(), error);
    throw;
  }
  for (const fs::path path : stale) {
    if (!fs::remove(folder / path, error) && error) {
      warn(fmt::format("{} is of the earlier design, and stays: {}", (folder / path).c_str(),
                       error.message()));
    }
    if (path.has_parent_path() && !is_symlink(folder / path.parent_path(), error))
      fs::remove(folder / path.parent_path(), error);  // if it is empty now
  }
  note(fmt::format("Wrote {} files. {} says how to run them.", files.size(),
                   (folder / "README.md").c_str()));
}

}  // namespace tate3::cli
