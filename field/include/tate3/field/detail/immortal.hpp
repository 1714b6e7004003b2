#pragma once

#include <utility>

namespace tate3::detail {

/// For a static: it is never destroyed, so that the destructors of a program's globals can use it.
template <class T>
const T& immortal(T value) {
  return *new T(std::move(value));
}

}  // namespace tate3::detail
