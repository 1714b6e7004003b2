#include "scheduler.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

namespace tate3::hw {
namespace {

constexpr int never = std::numeric_limits<int>::max();

using Task = Dataflow::Task;

/// Walks through time, giving each stage the first task, in program order, that it can advance.
/// A task's place in that order is its rank.
class Scheduler {
 public:
  Scheduler(const Dataflow& flow, std::size_t units, int clocks, std::size_t window)
      : flow_(flow),
        window_(window),
        tasks_(flow.tasks),
        units_(units),
        words_(flow.words.size()),
        issued_(flow.products.size()),
        schedule_{units, clocks, {}, {}} {
    for (std::size_t w = 0; w < Dataflow::inputs; ++w) words_[w].readable = first_read;
    for (std::size_t rank = 0; rank < tasks_.size(); ++rank) {
      if (tasks_[rank].is_product) continue;
      const auto& word = flow.words[tasks_[rank].index];
      words_[tasks_[rank].index] = {rank, word.words, word.products.size(), word.steps};
    }
  }

  Schedule run() && {
    for (; oldest_ < tasks_.size(); tick()) {
      run_output_stage();
      issue_products();
      broadcast(Action::take_a);
      broadcast(Action::take_b);
      for (std::size_t u = 0; u < units_.size(); ++u) run_multiplier(u);
      while (oldest_ < tasks_.size() && retired(tasks_[oldest_])) ++oldest_;
    }
    return std::move(schedule_);
  }

 private:
  struct WordState {
    std::size_t rank = 0;
    Form words;  // What is left to add, and to do.
    std::size_t products = 0;
    int steps = 0;
    std::size_t held = 0;  // Of those products, the ones in product registers.
    int written = never;
    int readable = never;

    bool only_steps_left() const { return products == 0 && words.empty() && steps > 0; }
  };

  struct Unit {
    std::optional<std::size_t> loading;
    std::size_t rank = 0;
    std::array<Form, 2> terms;  // That the input stage still lacks.
    std::optional<std::size_t> multiplying;
    int due = 0;
    std::size_t holding = 0;
    Form targets;  // That still lack the held product.
  };

  void emit(Action action, std::size_t unit, std::size_t item, int sign = 0) {
    schedule_.events.push_back({now_, action, unit, item, sign});
  }

  auto readable() const {
    return [this](const Term& term) { return words_[term.index].readable <= now_; };
  }
  bool retired(Task task) const {
    return task.is_product ? issued_[task.index] : words_[task.index].readable != never;
  }
  std::size_t horizon() const { return std::min(tasks_.size(), oldest_ + window_); }

  /// The next cycle in which anything can happen.
  void tick() {
    int wake = never;
    for (const Unit& unit : units_) {
      if (unit.multiplying) wake = std::min(wake, unit.due);
    }
    const bool quiet = wake != never && now_ >= schedule_.events.back().cycle + memory_latency;
    now_ = quiet ? std::max(wake, now_ + 1) : now_ + 1;
  }

  /// A word that can be completed; failing that, the one that most units have a term for.
  std::optional<std::size_t> next_word() const {
    if (last_word_) {  // A run of cubings, or of stored terms, needs the accumulator throughout.
      const WordState& word = words_[*last_word_];
      if (word.only_steps_left() || std::ranges::any_of(word.words, readable())) return last_word_;
    }
    std::size_t whole = tasks_.size();
    std::size_t part = tasks_.size();
    std::size_t most = 0;
    for (const Unit& unit : units_) {
      for (const Term& target : unit.targets) {
        const WordState& word = words_[target.index];
        if (word.held == word.products) whole = std::min(whole, word.rank);
        if (word.held > most || (word.held == most && word.rank < part)) {
          most = word.held;
          part = word.rank;
        }
      }
    }
    for (std::size_t rank = oldest_; rank < std::min(whole, horizon()); ++rank) {
      if (tasks_[rank].is_product || retired(tasks_[rank])) continue;
      const WordState& word = words_[tasks_[rank].index];
      if (word.products == 0 && std::ranges::all_of(word.words, readable())) whole = rank;
    }
    const std::size_t rank = whole < tasks_.size() ? whole : part;
    return rank < tasks_.size() ? std::optional(tasks_[rank].index) : std::nullopt;
  }

  void run_output_stage() {
    last_word_ = next_word();
    if (!last_word_) return;
    const std::size_t w = *last_word_;
    WordState& word = words_[w];
    const bool continued = word.written == now_ - 1;
    Feedback feedback = continued ? Feedback::keep : Feedback::clear;

    const auto term = std::ranges::find_if(word.words, readable());
    if (word.only_steps_left()) {
      feedback = flow_.words[w].feedback;
      --word.steps;
    } else if (word.written != never && !continued) {
      emit(Action::take_c, 0, w, 1);
    } else if (term != word.words.end()) {
      emit(Action::take_c, 0, term->index, term->sign);
      word.words.erase(term);
    }
    for (std::size_t u = 0; u < units_.size(); ++u) {
      if (const int sign = remove_term(units_[u].targets, w); sign != 0) {
        emit(Action::take_product, u, units_[u].holding, sign);
        --word.products;
        --word.held;
      }
    }
    const bool complete = word.products == 0 && word.words.empty() && word.steps == 0;
    schedule_.events.push_back({now_, Action::write, 0, w, 0, feedback, complete});
    word.written = now_;
    if (complete) word.readable = now_ + memory_latency;
  }

  /// Gives products whose operands are in memory to the input stages whose multipliers are due
  /// first.
  void issue_products() {
    const auto wait = [this](const Unit& u) { return u.loading ? never : std::max(u.due, now_); };
    auto unit = std::ranges::min_element(units_, {}, wait);
    for (std::size_t rank = oldest_; rank < horizon() && !unit->loading; ++rank) {
      const auto [is_product, p] = tasks_[rank];
      if (!is_product || issued_[p]) continue;
      const auto& operands = flow_.products[p].operands;
      const auto in_memory = [this](const Form& form) {
        return std::ranges::all_of(form, readable());
      };
      if (!std::ranges::all_of(operands, in_memory)) continue;
      issued_[p] = true;
      unit->loading = p;
      unit->rank = rank;
      unit->terms = operands;
      unit = std::ranges::min_element(units_, {}, wait);
    }
  }

  /// Reads, of the words that the most urgent product lacks, the one that most units can use.
  void broadcast(Action take) {
    const std::size_t side = take == Action::take_a ? 0 : 1;
    const Unit& first = *std::ranges::min_element(units_, {}, [&](const Unit& unit) {
      return unit.terms[side].empty() ? tasks_.size() : unit.rank;
    });
    if (first.terms[side].empty()) return;
    const auto takers = [&](const Term& term) {
      return std::ranges::count_if(units_, [&](const Unit& unit) {
        return std::ranges::count(unit.terms[side], term.index, &Term::index) > 0;
      });
    };
    const std::size_t w = std::ranges::max(first.terms[side], {}, takers).index;
    for (std::size_t u = 0; u < units_.size(); ++u) {
      if (const int sign = remove_term(units_[u].terms[side], w); sign != 0) emit(take, u, w, sign);
    }
  }

  void run_multiplier(std::size_t u) {
    Unit& unit = units_[u];
    if (unit.multiplying && unit.due <= now_ && unit.targets.empty()) {
      unit.holding = *std::exchange(unit.multiplying, std::nullopt);
      unit.targets = flow_.products[unit.holding].targets;
      for (const Term& target : unit.targets) ++words_[target.index].held;
      emit(Action::finish, u, unit.holding);
    }
    if (unit.loading && !unit.multiplying && unit.terms[0].empty() && unit.terms[1].empty()) {
      unit.multiplying = std::exchange(unit.loading, std::nullopt);
      unit.due = now_ + schedule_.clocks;
      emit(Action::load, u, *unit.multiplying);
    }
  }

  /// Removes a word from a form, and returns the sign that it had there, or 0.
  static int remove_term(Form& form, std::size_t word) {
    const auto term = std::ranges::find(form, word, &Term::index);
    if (term == form.end()) return 0;
    const int sign = term->sign;
    form.erase(term);
    return sign;
  }

  const Dataflow& flow_;
  std::size_t window_;
  std::span<const Task> tasks_;
  std::vector<Unit> units_;
  std::vector<WordState> words_;
  std::vector<bool> issued_;
  Schedule schedule_;
  int now_ = 0;
  std::size_t oldest_ = 0;
  std::optional<std::size_t> last_word_;
};

}  // namespace

Schedule list_schedule(const Dataflow& flow, std::size_t units, int clocks, std::size_t window) {
  return Scheduler(flow, units, clocks, window).run();
}

}  // namespace tate3::hw
