#pragma once

#include <string>

namespace tate3::text {

/// Of a file; or several, if a quoted cell holds line breaks.
struct Line {
  std::size_t number;
  std::string text;
  std::size_t leading_tabs = 0;  ///< Which the text has lost.
};

}  // namespace tate3::text
