#include "scheduler.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "urgency.hpp"

namespace tate3::hw {
namespace {

constexpr int never = std::numeric_limits<int>::max() / 2;
constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

using Task = Dataflow::Task;
template <class T>
using PerBank = std::array<T, max_banks>;

/// Walks through time, giving each stage the first task, by rank, that it can advance. The Miller
/// loop is ranked as the policy says, and what follows it by urgency.
class Scheduler {
 public:
  Scheduler(const Dataflow& flow, const Datapath& path, std::size_t units, Policy policy)
      : flow_(flow),
        policy_(policy),
        to_input_(path.latency(Action::take_a)),
        to_output_(path.latency(Action::take_c)),
        tasks_(flow.tasks),
        units_(units),
        words_(flow.words.size()),
        retired_(tasks_.size()),
        schedule_{path, {}, {}} {
    schedule_.events.reserve(20 * flow.products.size());
    open_.fill(none);
    const auto last_phase = std::ranges::find_if(tasks_, [&](const Task& task) {
      return task.is_product && flow.products[task.index].origin.phase + 1 == flow.phases.size();
    });
    loop_end_ = static_cast<std::size_t>(last_phase - tasks_.begin());
    sort_by_urgency({policy.urgent_loop ? tasks_.begin() : last_phase, tasks_.end()}, flow, path);
    for (std::size_t w = 0; w < words_.size(); ++w) {
      const Dataflow::Word& word = flow.words[w];
      words_[w] = {0, word.bank, word.words, word.products.size(), word.steps};
    }
    for (std::size_t rank = 0; rank < tasks_.size(); ++rank) {
      if (!tasks_[rank].is_product) words_[tasks_[rank].index].rank = rank;
    }
  }

  Schedule run() && {
    for (; oldest_ < tasks_.size(); tick()) {
      admit_tasks();
      for (const std::size_t w : next_words()) {
        if (w != none) write(w);
      }
      issue_products();
      broadcast(Action::take_a);
      broadcast(Action::take_b);
      for (std::size_t u = 0; u < units_.size(); ++u) run_multiplier(u);
      while (oldest_ < tasks_.size() && retired_[oldest_]) ++oldest_;
    }
    return std::move(schedule_);
  }

 private:
  struct WordState {
    std::size_t rank = 0;
    std::size_t bank = 0;
    Form words;  // What is left to add, and to do.
    std::size_t products = 0;
    int steps = 0;
    std::size_t held = 0;  // Of those products, the ones in product registers.
    int written = never;
    int completed = never;
    std::array<int, 2> takers{};  // The input stages that lack it, on either port.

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

  /// A product in the window that no unit has yet, and the word that it last waited for.
  struct Waiting {
    std::size_t rank;
    std::size_t blocker = none;
  };

  void emit(Action action, std::size_t unit, std::size_t item, int sign = 0, std::size_t bank = 0) {
    schedule_.events.push_back({now_, action, unit, item, sign, bank});
  }

  auto readable(int latency) const {
    return [this, latency](const Term& t) {
      return (t.index < Dataflow::inputs ? first_read : words_[t.index].completed + latency) <=
             now_;
    };
  }
  bool in_accumulator(std::size_t w) const {
    return open_[words_[w].bank] == w && (policy_.patient || words_[w].written == now_ - 1);
  }
  /// Whether a word's sum so far is nothing, in the accumulator, or back from memory.
  bool resumable(std::size_t w) const {
    return words_[w].written == never || in_accumulator(w) ||
           words_[w].written + to_output_ <= now_;
  }
  /// Whether it is just a run of cubings of the word that the accumulator has completed.
  bool forwardable(const WordState& word) const {
    const std::size_t open = open_[word.bank];
    return policy_.patient && word.written == never && word.products == 0 && word.steps > 0 &&
           word.words.size() == 1 && word.words[0] == Term{open, 1} &&
           words_[open].completed != never;
  }

  void admit_tasks() {
    const std::size_t end = oldest_ < loop_end_ ? oldest_ + policy_.window : tasks_.size();
    for (; admitted_ < std::min(tasks_.size(), end); ++admitted_) {
      if (tasks_[admitted_].is_product) {
        waiting_.push_back({admitted_});
      } else if (!retired_[admitted_]) {
        unfinished_.push_back(tasks_[admitted_].index);
      }
    }
  }

  /// The next cycle in which anything can happen.
  void tick() {
    int wake = never;
    for (const Unit& unit : units_) {
      if (unit.multiplying) wake = std::min(wake, unit.due);
    }
    const bool quiet = wake != never && now_ >= schedule_.events.back().cycle + to_input_;
    now_ = quiet ? std::max(wake, now_ + 1) : now_ + 1;
  }

  /// For each bank, a word that can be completed; failing that, the one that most units have a term
  /// for.
  PerBank<std::size_t> next_words() const {
    const auto urgency = [this](std::size_t w) {
      const WordState& word = words_[w];
      return std::pair(word.held == word.products ? 0 : none - word.held, word.rank);
    };
    PerBank<std::size_t> next;
    next.fill(none);
    const auto offer = [&](std::size_t w) {
      std::size_t& best = next[words_[w].bank];
      if (resumable(w) && (best == none || urgency(w) < urgency(best))) best = w;
    };
    for (const Unit& unit : units_) {
      for (const Term& target : unit.targets) offer(target.index);
    }
    for (const std::size_t w : unfinished_) {
      const WordState& word = words_[w];
      if (word.products > 0) continue;
      const bool ready = forwardable(word) || std::ranges::all_of(word.words, readable(to_output_));
      if (ready && !(policy_.patient && (next[word.bank] != none || in_the_way(word)))) offer(w);
    }
    for (const std::size_t w : open_) {  // A run of cubings, or of stored terms, goes on.
      if (w == none || !in_accumulator(w)) continue;
      const WordState& word = words_[w];
      if (word.only_steps_left() ? !gives_way(word, next[word.bank])
                                 : std::ranges::any_of(word.words, readable(to_output_))) {
        next[word.bank] = w;
      }
    }
    return next;
  }

  /// Whether it is a run of cubings that is worth breaking, at the cost of reading it again.
  bool is_long_run(const WordState& word) const { return word.steps > 2 * to_output_; }
  bool gives_way(const WordState& run, std::size_t other) const {
    return is_long_run(run) && other != none &&
           (words_[other].held > 0 || words_[other].rank < run.rank);
  }

  /// Whether this word's work would keep its output stage from a product that is under way.
  bool in_the_way(const WordState& word) const {
    if (is_long_run(word)) return false;
    const int cycles = word.steps + (forwardable(word) ? 0 : static_cast<int>(word.words.size()));
    const std::size_t open = open_[word.bank];
    const bool summing = open != none && words_[open].completed == never;
    for (const Unit& unit : units_) {
      if (!unit.multiplying) continue;
      for (const Term& target : flow_.products[*unit.multiplying].targets) {
        const int free = target.index == open
                             ? std::max(now_ + cycles, words_[open].written + to_output_)
                             : now_ + cycles;
        if (words_[target.index].bank == word.bank && unit.due + 1 < free) return true;
      }
    }
    return summing && words_[open].written + to_output_ > now_ + cycles;
  }

  void write(std::size_t w) {
    WordState& word = words_[w];
    const bool continued = in_accumulator(w);
    Event event{
        now_, Action::write, 0, w, 0, word.bank, continued ? Feedback::keep : Feedback::clear};
    if (forwardable(word)) event.forwarded = std::exchange(word.words, {})[0].index;

    const auto term = std::ranges::find_if(word.words, readable(to_output_));
    if (word.only_steps_left() && (continued || word.written == never)) {
      event.feedback = flow_.words[w].feedback;
      --word.steps;
    } else if (word.written != never && !continued) {
      emit(Action::take_c, 0, w, 1, word.bank);
    } else if (term != word.words.end()) {
      emit(Action::take_c, 0, term->index, term->sign, word.bank);
      word.words.erase(term);
    }
    for (std::size_t u = 0; word.held > 0; ++u) {
      if (const int sign = remove_term(units_[u].targets, w); sign != 0) {
        emit(Action::take_product, u, units_[u].holding, sign, word.bank);
        --word.products;
        --word.held;
      }
    }
    event.complete = word.products == 0 && word.words.empty() && word.steps == 0;
    schedule_.events.push_back(event);
    open_[word.bank] = w;
    word.written = now_;
    if (!event.complete) return;
    word.completed = now_;
    retired_[word.rank] = true;
    std::erase(unfinished_, w);
  }

  /// Gives products whose operands are in memory to the input stages whose multipliers are due
  /// first.
  void issue_products() {
    const auto wait = [this](const Unit& u) { return u.loading ? never : std::max(u.due, now_); };
    auto unit = std::ranges::min_element(units_, {}, wait);
    for (auto next = waiting_.begin(); next != waiting_.end() && !unit->loading;) {
      if (!in_memory(*next)) {
        ++next;
        continue;
      }
      retired_[next->rank] = true;
      unit->loading = tasks_[next->rank].index;
      unit->rank = next->rank;
      unit->terms = flow_.products[*unit->loading].operands;
      for (std::size_t side = 0; side < 2; ++side) {
        for (const Term& term : unit->terms[side]) ++words_[term.index].takers[side];
      }
      next = waiting_.erase(next);
      unit = std::ranges::min_element(units_, {}, wait);
    }
  }

  bool in_memory(Waiting& product) const {
    if (product.blocker != none && !readable(to_input_)({product.blocker})) return false;
    for (const Form& operand : flow_.products[tasks_[product.rank].index].operands) {
      const auto late = std::ranges::find_if_not(operand, readable(to_input_));
      if (late == operand.end()) continue;
      product.blocker = late->index;
      return false;
    }
    return true;
  }

  /// Each bank reads, of its words that the most urgent product lacks, the one that most units can
  /// use.
  void broadcast(Action take) {
    const std::size_t side = take == Action::take_a ? 0 : 1;
    PerBank<std::pair<std::size_t, int>> urgency;
    urgency.fill({none, 0});
    PerBank<std::size_t> read{};
    for (const Unit& unit : units_) {
      for (const Term& term : unit.terms[side]) {
        const WordState& word = words_[term.index];
        if (std::pair(unit.rank, -word.takers[side]) >= urgency[word.bank]) continue;
        urgency[word.bank] = {unit.rank, -word.takers[side]};
        read[word.bank] = term.index;
      }
    }
    for (std::size_t bank = 0; bank < max_banks; ++bank) {
      if (urgency[bank].first == none) continue;
      int& takers = words_[read[bank]].takers[side];
      for (std::size_t u = 0; takers > 0; ++u) {
        if (const int sign = remove_term(units_[u].terms[side], read[bank]); sign != 0) {
          emit(take, u, read[bank], sign, bank);
          --takers;
        }
      }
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
      unit.due = now_ + schedule_.path.clocks;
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
  Policy policy_;
  int to_input_;  // The latencies from a write.
  int to_output_;
  std::vector<Task> tasks_;
  std::vector<Unit> units_;
  std::vector<WordState> words_;
  std::vector<bool> retired_;  // by rank
  std::vector<Waiting> waiting_;
  std::vector<std::size_t> unfinished_;  // The words in the window.
  PerBank<std::size_t> open_;            // The word that each output stage wrote last.
  Schedule schedule_;
  int now_ = 0;
  std::size_t loop_end_ = 0;  // The first rank after the Miller loop.
  std::size_t oldest_ = 0;
  std::size_t admitted_ = 0;
};

}  // namespace

Schedule list_schedule(const Dataflow& flow, const Datapath& path, std::size_t units,
                       Policy policy) {
  return Scheduler(flow, path, units, policy).run();
}

}  // namespace tate3::hw
