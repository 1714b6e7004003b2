// Gives every line of a file its part: a row, a piece of one, a header, a title, or a comment.
#pragma once

#include <memory>
#include <utility>

#include "layout.hpp"
#include "quotation.hpp"

namespace tate3::text {

/// What some lines of a file hold.
struct Found {
  struct Entry {
    Line line;
    std::shared_ptr<const Layout> layout;
  };

  std::vector<Entry> rows;
  Remarks remarks;  ///< On the lines that are no rows.
};

/// A file is one table or several, each with perhaps titles and a header before its rows.
class RowFinder {
 public:
  /// `file` is for the errors.
  RowFinder(std::string file, RowRules rules) : file_(std::move(file)), rules_(rules) {}

  /// These throw Error.
  void add(Line line);
  void finish();

  /// What has been found since the last call.
  Found take() { return std::exchange(found_, {}); }
  std::size_t rows_found() const { return found_.rows.size(); }

 private:
  enum class Part { comment, title, row };

  void end_quotation();
  bool is_one_line(const Quotation& quotation) const;
  Part part_of(const Line& line) const;
  bool has_points(const Line& line) const;
  bool reads(const Line& line) const;
  void place(Line line);
  void add_title(const Line& line);
  void add_row(Line line);
  void doubt_titles();
  [[noreturn]] void refuse(std::size_t line, std::string_view cause) const;

  std::string file_;
  RowRules rules_;
  Found found_;
  std::optional<Quotation> quotation_;

  std::optional<Header> header_;
  std::size_t header_line_ = 0;
  std::shared_ptr<const Layout> layout_;  ///< From this table's first row on.
  bool had_rows_ = false;

  std::vector<std::string> first_titles_;  ///< Which files that were joined repeat.
  std::vector<Line> titles_;               ///< Since the last header or row.
  std::size_t title_count_ = 0;            ///< Since the last row.
};

}  // namespace tate3::text
