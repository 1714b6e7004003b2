// A board of one's own. docs/board.md has the format.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include <tate3/field/detail/access.hpp>

namespace tate3::hw {

struct BoardModel;

/// Immutable, cheap to copy and safe to share among threads.
class BoardFile {
 public:
  static constexpr std::size_t max_text_size = 65536;  ///< In bytes.

  /// Of JSON. Errors and reports call it by the name of its `file`, if it has one. Throws Error,
  /// naming the key that is wrong.
  static BoardFile parse(std::string_view text, std::string_view file = {});

  const std::string& name() const;

 private:
  friend detail::Access;
  BoardFile() = default;
  std::shared_ptr<const BoardModel> inner_;
};

}  // namespace tate3::hw
