// Files of pairings, one case a row: P, Q and perhaps e. docs/commands.md gives their grammar.
//
// Rows stream through the batch path in bounded memory. Callbacks run on the calling thread, in the
// order of the rows. A malformed row ends the run with an Error that names its file and line, after
// the rows before it are reported. So does a file with no rows.
#pragma once

#include <functional>

#include <tate3/notation/lines.hpp>
#include <tate3/notation/notation.hpp>
#include <tate3/pairing/pairing.hpp>

namespace tate3 {

struct RowOptions {
  Notation notation = {};
  PairingOptions pairing = {};
  /// Admits all of E(Fq), through Duursma–Lee.
  bool any_point = false;
  /// 0 for one a core, up to 16. Each holds a few megabytes.
  unsigned threads = 0;
  /// Told now and then how many rows are done.
  std::function<void(std::size_t)> progress = {};
  /// How pair_rows prints, if not in `notation`.
  std::optional<Notation> output = {};
  /// Told, as it is read, the number of each line that holds two points in a comment or a quoted
  /// note.
  std::function<void(std::size_t)> skipped = {};
  /// Told after the last row, in a few lines, what else was not judged: a column of values, cells
  /// beyond the header, a title where a row should be; or that no row tested a pairing.
  std::function<void(const std::string&)> warn = {};
};

/// Gives `write` the text of e(P, Q), a line for each row and many lines at a time. A row's own e
/// is ignored, and a refused point ends the run. Returns the number of rows.
std::size_t pair_rows(LineReader& input, const RowOptions& options,
                      const std::function<void(std::string_view)>& write);

struct RowFault {
  std::size_t line = 0;
  bool refused = false;  ///< a point was refused, so there was no value to compare
  /// The refusal; or the wrong coordinates, and the usual mistake if it is one of those.
  std::string message;
  std::optional<InvalidPoint::Reason> reason = {};  ///< of the refusal
};

/// Reports each row that has an e which is not e(P, Q). Returns the number of rows.
std::size_t check_rows(LineReader& input, const RowOptions& options,
                       const std::function<void(const RowFault&)>& report);

}  // namespace tate3
