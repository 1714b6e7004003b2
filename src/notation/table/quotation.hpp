// The lines from one that leaves a quote open to the one that ends it. A quoted cell may hold line
// breaks, as in RFC 4180; but a quote may also be a stray one.
#pragma once

#include <string_view>
#include <vector>

#include "line.hpp"

namespace tate3::text {

class Quotation {
 public:
  static bool is_opened_by(std::string_view text);

  explicit Quotation(Line first);

  /// Whether that line ends it, well or ill.
  bool add(Line line);

  const std::vector<Line>& lines() const { return lines_; }
  Line joined() const;
  /// Why its lines cannot be one row. Empty once it has closed.
  const std::string& fault() const { return fault_; }

 private:
  std::vector<Line> lines_;
  std::size_t size_;
  std::string fault_ = "a quote opens in this line and never closes";
};

}  // namespace tate3::text
