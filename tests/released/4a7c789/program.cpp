// program DATA: a program against what the library of commit 4a7c789 added.
#include <iostream>

#include <tate3/hardware/front.hpp>
#include <tate3/tate3.hpp>

namespace {

using namespace tate3;

int failures = 0;

void check(bool holds, int line = __builtin_LINE()) {
  if (!holds) std::cerr << "line " << line << " does not hold\n";
  failures += holds ? 0 : 1;
}

void notation(const std::string& data) {
  LineReader lines(data + "/pairing.txt");
  check(lines.next() && lines.leading_tabs() == 0);
  const RowOptions options = {{}, {}, false, 1, {}, {}, [](std::size_t) { check(false); }};
  check(options.skipped && check_rows(lines, options, [](const RowFault&) { check(false); }) == 24);
}

void boards() {
  using namespace hw;
  check(Device::ice40 == Device{2} && Bus::uart == Bus{2} &&
        Clock::Source::board == Clock::Source{3});
  check(name(Device::ice40) == "ice40" && name(Bus::uart) == "uart");
  int next = 0;
  std::string names;
  for (const Board board : {Board::none, Board::icebreaker, Board::ulx3s_12f, Board::ulx3s_25f,
                            Board::ulx3s_45f, Board::ulx3s_85f}) {
    check(board == Board{next++});
    names.append(name(board)) += ' ';
  }
  check(names == "none icebreaker ulx3s-12f ulx3s-25f ulx3s-45f ulx3s-85f ");

  const Machine machine = {
      1,         "", 1, Algorithm::eta_t, Product::merged, {}, 0, 1, Device::ice40,
      Bus::uart, 1,  8, Board::icebreaker};
  check(machine.ports == 1 && machine.speed_grade == 8 && machine.board == Board::icebreaker);
  const Estimate e = Core(machine).estimate();
  check(e.area.cells >= e.area.luts && e.devices.at(2).part == "iCE40UP5K");
  static_assert(std::is_same_v<decltype(fastest_on(Board::icebreaker)), Machine>);

  const Space space = {{1},
                       {1},
                       {Algorithm::eta_t},
                       {Product::merged},
                       "",
                       {},
                       {},
                       {},
                       {},
                       false,
                       {0},
                       {1},
                       {Device::ecp5},
                       false,
                       {1, 3},
                       {6},
                       15,
                       Board::none};
  check(space.ports[1] == 3 && space.speed_grades[0] == 6 && space.max_blocks == 15);
  check(space.board == Board::none && clear_front(sweep(space)) == std::vector{true});
}

}  // namespace

int main(int argc, char** argv) try {
  notation(argc > 1 ? argv[1] : ".");
  boards();
  return failures;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
