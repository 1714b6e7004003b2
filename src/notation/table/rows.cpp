// What is done with each chunk of rows.
#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <utility>

#include <tate3/curves/detail/refusals.hpp>
#include <tate3/notation/detail/pairs.hpp>
#include <tate3/notation/rows.hpp>

#include "chunks.hpp"
#include "difference.hpp"
#include "value/elements.hpp"
#include "value/values.hpp"

namespace tate3 {
namespace {

struct Case {
  std::size_t line = 0;
  text::Row written;
  std::array<CurvePoint, 2> points = {};
  Fq6 value = {};
  std::optional<InvalidPoint::Reason> reason = {};  ///< if a point was refused
  std::string refusal = {};
};

struct Cases {
  std::vector<Case> rows;
  text::Remarks remarks;
  std::optional<RowFault> stop = {};  ///< the row after them, if it ends the run
};

RowFault fault_of(const Case& row, const std::string& message) {
  return {row.line, row.reason.has_value(),
          message + (row.written.short_end ? "; the last value is short: is the row cut off?" : ""),
          row.reason};
}

void refuse(Case& row, std::size_t point, const InvalidPoint& error) {
  if (row.reason) return;
  row.reason = error.reason();
  row.refusal = fmt::format("{}: {}", "PQ"[point], error.what());
  if (row.written.y_first && row.reason == InvalidPoint::Reason::curve)
    row.refusal += "; has the header its names in the order of the values?";
}

Case case_of(std::size_t line, text::Row written, const Notation& notation) {
  Case row = {line, std::move(written)};
  for (std::size_t k = 0; k < 2; ++k) {
    try {
      row.points[k] = text::to_curve_point(row.written.points[k], notation);
    } catch (const InvalidPoint& error) {
      refuse(row, k, error);
    }
  }
  return row;
}

/// Why a line is no row. A value that was lost may have upset all before it, so it comes first.
std::string cause_of(const Error& error, const text::Line& line) try {
  for (const std::string_view cell : text::split(line.text)) text::refuse_if_lost(cell);
  return error.what();
} catch (const Error& loss) {
  return loss.what();
}

void pair_cases(std::vector<Case>& rows, const RowOptions& options) {
  if (options.any_point) {
    for (Case& row : rows)
      row.value = pairing_any_point(row.points[0], row.points[1], options.pairing.multiplier);
    return;
  }
  std::array<std::vector<Point>, 2> points;
  for (std::size_t k = 0; k < 2; ++k) {
    std::vector<CurvePoint> unchecked(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) unchecked[i] = rows[i].points[k];
    const auto checked = check_subgroup(unchecked);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (!checked[i]) refuse(rows[i], k, detail::outside_subgroup());
      points[k].push_back(checked[i].value_or(Point()));
    }
  }
  const std::vector<Gt> values = pairings(points[0], points[1], options.pairing);
  for (std::size_t i = 0; i < rows.size(); ++i) rows[i].value = values[i].value();
}

Cases compute(const text::Chunk& chunk, const RowOptions& options) {
  Cases cases = {{}, chunk.remarks};
  cases.rows.reserve(chunk.rows.size());
  for (const auto& [line, layout] : chunk.rows) {
    try {
      cases.rows.push_back(
          case_of(line.number, layout->read(line, cases.remarks), options.notation));
    } catch (const Error& error) {
      cases.stop = {line.number, true, fmt::format("{}{}", cause_of(error, line), chunk.advice)};
      break;
    }
  }
  std::ranges::stable_sort(cases.remarks, {}, &text::Remark::line);
  pair_cases(cases.rows, options);
  return cases;
}

/// What is wrong with the row's claims. Empty if nothing is.
std::string wrong_claims(const Case& row, const Notation& notation) {
  std::string faults;
  for (const auto& [coordinates, column] : row.written.claims) {
    const Fq6 claim = text::to_sextic(coordinates, notation);
    if (claim == row.value) continue;
    faults +=
        fmt::format("{}{}{}{}", faults.empty() ? "" : "; ", column, column.empty() ? "" : ": ",
                    text::describe_difference(claim, row.value, notation));
  }
  return faults;
}

/// Runs `work` on every chunk, and counts the rows. It returns a result for `deliver`.
template <class Work, class Deliver>
std::size_t run_rows(LineReader& input, const RowOptions& options, bool with_claims, Work work,
                     Deliver deliver) {
  std::size_t count = 0;
  std::size_t last_skipped = 0;
  text::Doubts doubts;
  const auto note = [&](const text::Remark& remark) {
    if (!remark.doubt.empty()) return doubts.add(remark);
    if (std::exchange(last_skipped, remark.line) != remark.line && options.skipped)
      options.skipped(remark.line);
  };
  text::for_each_chunk(
      input, {options.notation, with_claims}, options.threads,
      [&](const text::Chunk& chunk) -> std::function<void()> {
        Cases cases = compute(chunk, options);
        auto result = work(cases);
        return [&, result = std::move(result), size = cases.rows.size(), stop = cases.stop,
                remarks = std::move(cases.remarks)] {
          std::ranges::for_each(remarks, note);
          deliver(result);
          if (stop) throw Error(fmt::format("{}:{}: {}", input.name(), stop->line, stop->message));
          count += size;
          if (options.progress) options.progress(count);
        };
      });
  if (count == 0) throw Error(fmt::format("{}: it has no rows of values", input.name()));
  if (options.warn) doubts.tell(input.name(), options.warn);
  return count;
}

}  // namespace

std::size_t pair_rows(LineReader& input, const RowOptions& options,
                      const std::function<void(std::string_view)>& write) {
  const auto print = [&](Cases& cases) {
    std::string out;
    out.reserve(cases.rows.size() * 6 * (degree + 1));
    for (const Case& row : cases.rows) {
      if (row.reason) {
        cases.stop = fault_of(row, row.refusal);
        break;
      }
      out.append(to_text(row.value, options.output.value_or(options.notation))) += '\n';
    }
    return out;
  };
  return run_rows(input, options, false, print, write);
}

std::size_t detail::visit_pairs(LineReader& input, const RowOptions& options,
                                const std::function<void(const Point&, const Point&)>& visit) {
  const auto keep = [](const Cases& cases) { return cases.rows; };
  return run_rows(input, options, false, keep, [&](const std::vector<Case>& rows) {
    for (const Case& row : rows) {
      try {
        if (row.reason) throw Error(fault_of(row, row.refusal).message);
        visit(Point(row.points[0]), Point(row.points[1]));
      } catch (const Error& error) {
        throw Error(fmt::format("{}:{}: {}", input.name(), row.line, error.what()));
      }
    }
  });
}

std::size_t check_rows(LineReader& input, const RowOptions& options,
                       const std::function<void(const RowFault&)>& report) {
  std::atomic<bool> tested = false;  // With O, the value is 1 and no loop runs.
  const auto compare = [&](const Cases& cases) {
    std::vector<RowFault> faults;
    for (const Case& row : cases.rows) {
      const std::string fault = row.reason ? row.refusal : wrong_claims(row, options.notation);
      if (!fault.empty()) faults.push_back(fault_of(row, fault));
      if (!tested && row.written.points[0][0] && row.written.points[1][0]) tested = true;
    }
    return faults;
  };
  const std::size_t count = run_rows(input, options, true, compare, [&](const auto& faults) {
    for (const RowFault& fault : faults) report(fault);
  });
  if (!tested && options.warn)
    options.warn(input.name() + ": every row has O in it, so no pairing was tested");
  return count;
}

}  // namespace tate3
