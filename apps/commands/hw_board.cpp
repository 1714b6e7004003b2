#include <algorithm>

#include <tate3/hardware/detail/boards.hpp>

#include "cli/console.hpp"
#include "commands.hpp"

namespace tate3::cli {
namespace {

void run_hw_board(const Arguments& arguments) {
  if (arguments.operands.empty()) return write(detail::board_table());
  arguments.expect_operands({"NAME"});
  std::string names;
  for (const hw::Board board : detail::listed_boards()) {
    if (name(board) == arguments.operands[0]) return write(detail::board_text(board));
    names.append(names.empty() ? "" : ", ").append(name(board));
  }
  throw UsageError("the listed boards are " + names + "; for another, edit the nearest one's file");
}

}  // namespace

Command hw_board_command() {
  return {
      "hw board",
      "[NAME]",
      "List the boards, or print one's file. For a board of your own, edit that file's part and "
      "pins, and give it to --board",
      "tate3 hw board\ntate3 hw board ulx3s-25f > mine.json\n"
      "tate3 hw estimate --board mine.json --digit 7",
      {},
      run_hw_board,
      true};
}

}  // namespace tate3::cli
