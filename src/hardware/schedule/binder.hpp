#pragma once

#include "dataflow.hpp"

namespace tate3::hw {

/// Spreads the words over the banks, so that those which one product reads or adds to are apart.
/// A word's output stage sees only its own bank, so terms from others come as a product by 1.
Dataflow bind_to_banks(Dataflow flow, std::size_t banks);

}  // namespace tate3::hw
