#include "rows_input.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files.hpp"

namespace tate3::cli {

RowsInput::RowsInput(const Arguments& arguments)
    : options_(row_options(arguments)), lines_(input(arguments.text("input"))) {
  options_.progress = std::ref(progress_);
  options_.skipped = [this](std::size_t line) {
    if (skipped_++ == 0) first_skipped_ = line;
  };
  options_.warn = [this](const std::string& doubt) { doubts_.push_back(doubt); };
}

std::string RowsInput::warning() const {
  std::vector<std::string> all = doubts_;
  if (skipped_ > 0) all.insert(all.begin(), skipped_text());
  return fmt::format("{}", fmt::join(all, "; "));
}

std::string RowsInput::skipped_text() const {
  return fmt::format(
      "{} line {}; to have such a row read, remove its # or stray quote, or under a header put its "
      "name in quotes",
      skipped_ == 1
          ? "1 whole row was skipped as a comment or a note, in"
          : fmt::format("{} whole rows were skipped as comments or notes, from", skipped_),
      first_skipped_);
}

std::string RowsInput::with_warning(const std::string& failure) const {
  return warning().empty() ? failure : failure + "; " + warning();
}

}  // namespace tate3::cli
