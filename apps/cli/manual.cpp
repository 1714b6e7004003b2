// Prints the manual page, from the commands' own descriptions.
#include <fmt/format.h>

#include "console.hpp"
#include "help.hpp"

namespace tate3::cli {
namespace {

/// Text that roff prints as it is.
std::string roff(std::string_view text) {
  const std::map<char, std::string> escapes = {
      {'\\', "\\e"}, {'-', "\\-"}, {'\'', "\\(aq"}, {'^', "\\(ha"}, {'\n', "\n\\&"}};
  std::string escaped = "\\&";
  for (const char c : text) escaped += escapes.contains(c) ? escapes.at(c) : std::string(1, c);
  return escaped;
}

void print_manual() {
  print(fmt::format(R"(.TH TATE3 1 "" "tate3 {}"
.nh
.ad l
.SH NAME
tate3 \- {}
.SH SYNOPSIS
.B tate3
.I COMMAND
.RI [ OPTIONS ]
.SH DESCRIPTION
{}
Results go to standard output, and everything else to standard error.
The file or value \- is standard input.
.SH COMMANDS)",
                    TATE3_VERSION, roff(tagline), roff(broken_field)));
  for (const Command& command : commands()) {
    print(fmt::format(".SS {}\n{}.", roff("tate3 " + command.name + " " + command.usage),
                      roff(command.summary)));
    for (const Option& option : command.options) {
      print(fmt::format(".TP\n.B {}\n{}", roff(signature(option)), roff(option.help)));
    }
    print(fmt::format(".PP\n.RS\n.EX\n{}\n.EE\n.RE", roff(command.example)));
  }
  print(R"(.SH ENVIRONMENT
.TP
.B TATE3_KERNEL
portable, avx2 or avx512, in place of the fastest kernel that the CPU can run.
.SH EXIT STATUS
0 if done, 1 if input was refused or a check failed, 2 for wrong usage.
.SH SEE ALSO
The pages in share/doc/tate3/docs.)");
}

}  // namespace
}  // namespace tate3::cli

int main() try { tate3::cli::print_manual(); } catch (const std::exception& error) {
  tate3::cli::note(error.what());
  return 1;
}
