// Where the values stand in the rows of a table. That is decided once, from the text of the header
// and of the first row. Then every cell of every row is a value that is judged, or is refused, or
// gets a remark unless it is plainly no value.
#pragma once

#include "header.hpp"
#include "remarks.hpp"
#include "row.hpp"

namespace tate3::text {

class Layout {
 public:
  /// By the header's columns if the first row fits them, and else by position, as with no header.
  static Layout of(const std::optional<Header>& header, const Line& first_row, RowRules rules);

  /// Throws Error if the line is no row of this layout.
  Row read(const Line& line, Remarks& remarks) const;
  bool reads(const Line& line) const;

  /// Whether a header describes the rows.
  bool has_header() const { return header_.has_value(); }

 private:
  /// Where a row starts, beside its header.
  enum class Start {
    after_tabs,  ///< Tabs before either are empty cells, if the row has room for them.
    level,       ///< They are only indentation.
    after_name,  ///< The row starts with a name that has no heading, as R writes it.
  };

  /// How well a row suits a layout, the best last.
  enum class Fit {
    unreadable,
    short_row,
    no_header,
    index_for_coordinate,
    by_position,
    long_row,
    exact
  };

  Layout(std::optional<Header> header, Start start, const Line& first_row, RowRules rules);

  Fit fit(const Line& line) const;
  Cells fields_of(std::string_view text, std::size_t leading_tabs) const;
  std::size_t start_of_comment(const Line& line, const Cells& fields) const;
  bool is_by_position(const Line& line, Cells fields) const;
  Row read_columns(const Cells& fields, std::size_t line, Remarks& remarks) const;
  Cells cells_of(const Places& value, const Cells& fields) const;
  Cells cells_of_point(std::size_t k, const Cells& fields) const;
  void account_for_others(const Line& line, const Cells& fields, Remarks& remarks) const;
  void account_for_excess(const Line& line, const Cells& fields, Remarks& remarks) const;

  RowRules rules_;
  std::optional<Header> header_;
  Start start_;
  Places places_;  ///< The header's.
  Places others_;  ///< The rest of its columns.
  bool in_order_ = false;
  /// For each claim, whether every row must have it. A `result` may also be a word, such as ok.
  std::vector<bool> needed_;
};

}  // namespace tate3::text
