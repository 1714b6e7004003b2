// The file after --input, for pair and check.
#pragma once

#include "cli/console.hpp"
#include "options.hpp"

namespace tate3::cli {

/// It shows the progress, and keeps what the reader says that it has not judged.
class RowsInput {
 public:
  explicit RowsInput(const Arguments& arguments);

  /// What `rows`, which is pair_rows or check_rows, returns. It warns of what was not judged.
  template <class Rows, class Callback>
  std::size_t run(Rows rows, Callback callback) {
    try {
      const std::size_t count = rows(lines_, options_, callback);
      if (skipped_ > 0) warn(name() + ": " + skipped_text());
      for (const std::string& doubt : doubts_) warn(doubt);
      return count;
    } catch (const Error& error) {
      throw Error(with_warning(error.what()));
    }
  }

  const std::string& name() const { return lines_.name(); }
  std::size_t skipped() const { return skipped_; }
  /// All the warnings in one line, which is empty if there are none.
  std::string warning() const;
  /// A failure shows no warnings, so its own line must tell.
  std::string with_warning(const std::string& failure) const;

 private:
  std::string skipped_text() const;

  RowOptions options_;
  LineReader lines_;
  Progress progress_{"rows"};
  std::size_t skipped_ = 0;
  std::size_t first_skipped_ = 0;
  std::vector<std::string> doubts_;
};

}  // namespace tate3::cli
