#include "rows_input.hpp"

#include <fmt/format.h>

#include "files.hpp"

namespace tate3::cli {

RowsInput::RowsInput(const Arguments& arguments)
    : options_(row_options(arguments)), lines_(input(arguments.text("input"))) {
  options_.progress = std::ref(progress_);
  options_.skipped = [this](std::size_t line) {
    if (skipped_++ == 0) first_skipped_ = line;
  };
}

std::string RowsInput::skipped_text() const {
  if (skipped_ == 0) return "";
  return fmt::format(
      "{} line {}; to have such a row read, remove its # or stray quote, or under a header put its "
      "name in quotes",
      skipped_ == 1
          ? "1 whole row was skipped as a comment or a note, in"
          : fmt::format("{} whole rows were skipped as comments or notes, from", skipped_),
      first_skipped_);
}

std::string RowsInput::with_skipped(const std::string& failure) const {
  return skipped_ == 0 ? failure : failure + "; " + skipped_text();
}

}  // namespace tate3::cli
