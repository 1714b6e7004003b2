// Which lines of a file are rows, and which are titles, a header, comments or the rest of a note.
#pragma once

#include <functional>

#include <tate3/notation/lines.hpp>
#include <tate3/notation/notation.hpp>

#include "columns.hpp"

namespace tate3::text {

/// A quoted cell may hold line breaks, as in RFC 4180. But a quote may also be a stray one, so a
/// line that can be read alone is a row, and lines are joined only where they must be.
class RowFinder {
 public:
  struct Rules {
    Notation notation;
    /// Whether the line can be read as a row.
    std::function<bool(const Line&, const std::optional<Columns>&)> reads;
    /// Told of each line that is left out though it holds two points.
    std::function<void(std::size_t)> skipped;
  };

  RowFinder(const LineReader& input, Rules rules) : input_(input), rules_(std::move(rules)) {}

  /// The row, if any, that the line just read completes. Throws Error.
  std::optional<Line> add(std::string_view text);
  /// Throws Error if the file may not end here.
  void finish() const;

  /// If the file has a header.
  const std::optional<Columns>& columns() const { return columns_; }

 private:
  /// The lines so far of a quote that has not closed.
  struct OpenQuote {
    Line joined;
    std::optional<Columns> columns;  ///< Before it.
    std::string start;               ///< What it holds of its first line.
    bool given = false;              ///< Its first line was a whole row.
    bool must_close = false;         ///< One of its lines cannot stand alone.
  };

  std::optional<Line> begin(Line line);
  std::optional<Line> go_on(Line line);
  bool is_row(const Line& line);
  bool has_values(const Line& line) const;
  void skip(std::size_t line, std::string text) const;
  [[noreturn]] void refuse(std::size_t line, std::string_view cause) const;

  const LineReader& input_;
  Rules rules_;
  std::optional<Columns> columns_;
  std::optional<OpenQuote> open_;
  std::size_t titles_ = 0;
  bool in_rows_ = false;
};

}  // namespace tate3::text
