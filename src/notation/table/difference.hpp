#pragma once

#include <tate3/notation/notation.hpp>

namespace tate3::text {

/// The coordinates in which a claim is wrong, and the usual mistake if it is one of those.
std::string describe_difference(const Fq6& claim, const Fq6& right, const Notation& notation);

}  // namespace tate3::text
