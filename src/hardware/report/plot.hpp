#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tate3::hw {

/// Points on logarithmic axes.
struct Plot {
  struct Point {
    double x;
    double y;
    std::string label{};  ///< Drawn beside the point, if there is room.
    std::string hint{};   ///< Shown on pointing at it.
  };

  struct Series {
    std::string name;  ///< For the legend, unless empty.
    std::string_view colour;
    bool joined = false;
    std::vector<Point> points{};
    bool rings = false;  ///< In place of dots, for what was measured.
  };

  std::string title;
  std::string x_name;
  std::string y_name;
  std::vector<Series> series;  ///< Later ones are drawn on top. There is at least one point.

  std::string svg() const;
};

}  // namespace tate3::hw
