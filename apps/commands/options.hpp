// The options and operands that several commands share, and what they mean.
#pragma once

#include <tate3/tate3.hpp>

#include "commands.hpp"

namespace tate3::cli {

Option force_option();
Option json_option();
Option seed_option();
Option format_option();
Option from_option();
Option tower_option();
Option basis_option();
Option compat_option();
Option any_point_option();
Option multiplier_option();
Option threads_option();
/// `own`, and then the options that row_options reads.
std::vector<Option> with_row_options(std::vector<Option> own);

Existing existing(const Arguments& arguments);
/// --seed, or a random one.
std::uint64_t seed(const Arguments& arguments);
/// --threads, or 0 for one a core.
unsigned threads(const Arguments& arguments);
/// How values are printed, and how they are read.
Notation notation(const Arguments& arguments);
Notation input_notation(const Arguments& arguments);
Tower tower(const Arguments& arguments, const std::string& option = "tower");
/// --session. It warns of what cannot be seen in it.
std::string session(const Arguments& arguments);
RowOptions row_options(const Arguments& arguments);
/// -o NAME, to which the command adds endings.
std::string output_name(const Arguments& arguments);

/// The result of read(); an Error from it gets `subject` in front.
template <class Read>
auto about(const std::string& subject, Read read) {
  try {
    return read();
  } catch (const Error& error) {
    throw Error((subject == "-" ? "standard input" : subject) + ": " + error.what());
  }
}

/// Operand `index`, or for "-" the next line of standard input that is not blank.
std::string operand(const Arguments& arguments, std::size_t index);
/// That operand as a point of the subgroup. `name` is for errors.
Point point_operand(const Arguments& arguments, std::size_t index, const std::string& name);

}  // namespace tate3::cli
