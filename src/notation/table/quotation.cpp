#include "quotation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include <tate3/notation/lines.hpp>

namespace tate3::text {
namespace {

enum class Quotes {
  closed,
  open,
  misplaced,  ///< One from an earlier line closes in the middle of a cell.
};

Quotes quotes_after(std::string_view line, bool open) {
  // Beyond either end of the line stands a blank.
  const auto is_among = [&](std::size_t i, std::string_view set) {
    return i >= line.size() || set.find(line[i]) != std::string_view::npos;
  };
  const auto next = [&](char c, std::size_t from) {
    return std::min(line.find(c, from), line.size());
  };
  bool inherited = open;
  for (std::size_t i = 0, quote = next('"', 0); quote < line.size(); quote = next('"', i)) {
    if (!open) {
      if (line.substr(i, quote - i).find("# ") != std::string_view::npos) break;  // a comment
      open = is_among(quote - 1, ",; \t=");
    } else if (line.substr(quote).starts_with("\"\"")) {
      ++quote;
    } else {
      if (std::exchange(inherited, false) && !is_among(quote + 1, ",; \t"))
        return Quotes::misplaced;
      open = false;
    }
    i = quote + 1;
  }
  return open ? Quotes::open : Quotes::closed;
}

}  // namespace

bool Quotation::is_opened_by(std::string_view text) {
  return quotes_after(text, false) == Quotes::open;
}

Quotation::Quotation(Line first) : size_(first.text.size()) { lines_.push_back(std::move(first)); }

bool Quotation::add(Line line) {
  const Quotes quotes = quotes_after(line.text, true);
  size_ += 1 + line.text.size();
  lines_.push_back(std::move(line));
  if (size_ > max_line_size) {
    fault_ += fmt::format(" within the limit of {} bytes", max_line_size);
  } else if (quotes == Quotes::misplaced) {
    fault_ += fmt::format(" before the next, in line {}", lines_.back().number);
  } else if (quotes == Quotes::closed) {
    fault_.clear();
  } else {
    return false;
  }
  return true;
}

Line Quotation::joined() const {
  Line whole = lines_[0];
  for (std::size_t i = 1; i < lines_.size(); ++i) (whole.text += '\n') += lines_[i].text;
  return whole;
}

}  // namespace tate3::text
