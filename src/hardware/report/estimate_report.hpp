// An estimate's members. Their order is promised, so new ones go last.
#pragma once

#include "text.hpp"

namespace tate3::hw {

/// The CSV's columns before `pareto`, and after it.
Fields scalar_fields(const Estimate& estimate);
Fields later_fields(const Estimate& estimate);

inline Field pareto_field(bool on_front) { return Field::of_truth("pareto", on_front); }

/// The smallest of its device that holds it. Empty if none does.
std::string_view part_of(const Estimate& estimate);

/// What its device allows, if its given clock or its board's is above that.
std::optional<double> missed_limit_mhz(const Estimate& estimate);

/// The JSON's members; in a sweep, with `pareto`.
Fields all_fields(const Estimate& estimate, std::optional<bool> on_front);

}  // namespace tate3::hw
