#pragma once

#include <stdexcept>

namespace tate3 {

/// Input that the library refuses. `what()` is one line that names the cause and holds no secret.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace tate3
