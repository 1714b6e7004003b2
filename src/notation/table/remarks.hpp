// What a file holds besides the values that are judged, where that may matter.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <tate3/notation/notation.hpp>

namespace tate3::text {

struct Remark {
  std::size_t line;
  std::string doubt = {};  ///< Empty if the line holds a whole row that is skipped.
};

using Remarks = std::vector<Remark>;

/// Whether a field of a table holds an element, or small ones enough for an e, and no mere name,
/// time or count.
bool holds_value(std::string_view field, Format format);

/// Remarks on each line of a comment, a title or a note that holds a row. Unless the text is
/// `tabular`, the values must stand together, so that a comment which names two points is no row.
void remark_on_rows(std::string_view text, std::size_t line, Format format, bool tabular,
                    Remarks& remarks);

/// Each doubt once, with the lines that it is about, in bounded memory.
class Doubts {
 public:
  void add(const Remark& remark);
  /// As "file:line: doubt".
  void tell(const std::string& file, const std::function<void(const std::string&)>& warn) const;

 private:
  struct Tally {
    Remark first;
    std::size_t lines = 0;
  };

  std::vector<Tally> tallies_;
};

}  // namespace tate3::text
