// The listed boards, which are files as a user's is.
#pragma once

#include <tate3/hardware/machine.hpp>

namespace tate3::detail {

std::vector<hw::Board> listed_boards();
/// Its file.
std::string_view board_text(hw::Board board);
/// Of them all, for people.
std::string board_table();

}  // namespace tate3::detail
