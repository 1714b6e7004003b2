// Texts that look alike and are other bytes.
#pragma once

#include <string>
#include <string_view>

namespace tate3::cli {

/// In quotes, with all but printable ASCII as \uXXXX, or as \xXX if it is a control or no UTF-8.
std::string spelled_out(std::string_view text);

/// Whether someone who types what they see is likely to get other bytes.
bool has_unseen(std::string_view text);

}  // namespace tate3::cli
