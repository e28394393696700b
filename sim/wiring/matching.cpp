#include "sim/wiring/matching.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "sim/wiring/candidates.h"

namespace dispsim {
namespace {

constexpr std::size_t kMostFamilies = 200;
constexpr std::size_t kWholeFamily = 3;  // pins; one so large needs no strangers

using Candidates = std::vector<const Candidate*>;

struct Family {
  std::string scope;
  std::string prefix;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the default
  auto operator<=>(const Family&) const = default;
};

enum class Kinship { member, cousin, neighbour, stranger, none };

bool holds(const std::string& outer, const std::string& inner) {
  return outer != inner && (outer.empty() || inner.starts_with(outer + "."));
}

Kinship kinship(const Family& family, const Candidate& candidate) {
  const std::string& scope = candidate.first->scope;
  const std::string& prefix = candidate.name.family;
  const bool foreign = !family.prefix.empty() && !speaks_of_a_display(family.prefix);
  const bool numbered =
      !family.prefix.empty() && (split_number(prefix) || split_number(family.prefix));
  if (scope == family.scope) {
    if (prefix == family.prefix) return Kinship::member;
    if (speaks_of_a_display(prefix) && !foreign && !numbered) return Kinship::cousin;
    // Two displays on one bus are lcd1_e and lcd2_e, but lcd_db.
    if (prefix.empty() || prefix.starts_with(family.prefix) || family.prefix.starts_with(prefix))
      return family.prefix.empty() ? Kinship::none : Kinship::neighbour;
    return Kinship::none;
  }
  const bool nested = holds(scope, family.scope) || holds(family.scope, scope);
  if (nested && prefix == family.prefix && !prefix.empty()) return Kinship::cousin;
  return prefix.empty() || (speaks_of_a_display(prefix) && !foreign) ? Kinship::stranger
                                                                     : Kinship::none;
}

// One family's signals. Each pin has its best candidates, of which there may be several.
struct Set {
  std::vector<Candidates> pins;
  std::tuple<int, bool, bool, bool, int, std::size_t> rank;
  std::string scope;
};

Set gather_set(const Family& family, const std::vector<Candidate>& candidates,
               const Wiring& chosen) {
  using Merit = std::tuple<Kinship, int, std::size_t>;
  std::map<const Pin*, std::pair<Merit, Candidates>> best;
  for (const Candidate& candidate : candidates) {
    const Merit merit{kinship(family, candidate), candidate.name.doubt,
                      candidate.first->scope.size()};
    if (std::get<Kinship>(merit) == Kinship::none) continue;
    auto& [least, equals] = best.try_emplace(candidate.name.pin, merit, Candidates{}).first->second;
    if (merit < least) equals.clear();
    least = std::min(least, merit);
    if (merit == least) equals.push_back(&candidate);
  }

  const auto is_close = [](const auto& entry) {
    return std::get<Kinship>(entry.second.first) <= Kinship::cousin;
  };
  const bool whole = chosen.connections().size() +
                         static_cast<std::size_t>(std::ranges::count_if(best, is_close)) >=
                     kWholeFamily;
  Set set{{}, {}, family.scope};
  int needed = 0;
  int distance = 0;
  for (const auto& entry : best) {
    const Pin& pin = *entry.first;
    const bool is_needed = pin.strobe || pin.use != PinUse::optional;
    if (whole && !is_needed && !is_close(entry)) continue;
    set.pins.push_back(entry.second.second);
    needed += pin.strobe || pin.use == PinUse::data ? 1 : 0;
    distance =
        std::max(distance, is_needed ? static_cast<int>(std::get<Kinship>(entry.second.first)) : 0);
  }
  const bool near_chosen = std::ranges::any_of(chosen.connections(), [&](const Connection& each) {
    const auto name = read_name(chosen.pinout(), each.signal.name);
    return each.signal.scope == family.scope && (!name || name->family == family.prefix);
  });
  set.rank = {needed,
              near_chosen,
              distance < static_cast<int>(Kinship::stranger),
              speaks_of_a_display(family.prefix),
              -distance,
              set.pins.size()};
  return set;
}

// The best sets, the outermost first.
std::vector<Set> best_sets(const std::vector<Candidate>& candidates, const Wiring& chosen) {
  std::set<std::tuple<bool, std::size_t, Family>> families;
  for (const Candidate& each : candidates)
    families.insert({!speaks_of_a_display(each.name.family),
                     each.first->scope.size(),
                     {each.first->scope, each.name.family}});
  std::vector<Set> sets;
  std::size_t tried = 0;
  for (const auto& family : families) {
    if (++tried > kMostFamilies) break;
    Set set = gather_set(std::get<Family>(family), candidates, chosen);
    if (!sets.empty() && set.rank > sets.front().rank) sets.clear();
    if (sets.empty() || set.rank == sets.front().rank) sets.push_back(std::move(set));
  }
  return sets;
}

std::vector<ChannelBit> bits_of(const Candidate& candidate) {
  std::vector<ChannelBit> bits;
  for (const Connection& each : candidate.connections)
    bits.insert(bits.end(), each.signal.bits.begin(), each.signal.bits.end());
  return bits;
}

struct Verdict {
  std::size_t winner = 0;
  const Candidate* rival = nullptr;  // if it is just as good
};

// Chooses among equals for one pin. A signal that never moves gives way, and a net that is seen
// again further in is no rival. With `first_will_do`, the first to move has none.
Verdict choose(const Candidates& equals, const Survey& survey, bool first_will_do = false) {
  const auto is_first = [&](const Candidate* each) {
    return bits_of(*each) == bits_of(*equals.front());
  };
  if (std::ranges::all_of(equals, is_first)) return {};
  std::vector<const Signal*> signals;
  for (const Candidate* candidate : equals) {
    for (const Connection& each : candidate->connections) signals.push_back(&each.signal);
  }
  const Activities activities = survey(signals);
  const auto activity_of = [&](const Candidate* candidate) {
    Activity sum;
    for (const ChannelBit bit : bits_of(*candidate))
      sum = {sum.edges + activities.at(bit).edges, 31 * sum.hash + activities.at(bit).hash};
    return sum;
  };

  const auto active = std::ranges::find_if(
      equals, [&](const Candidate* each) { return activity_of(each).edges > 0; });
  if (active == equals.end()) return {};
  const Activity best = activity_of(*active);
  const auto rival = std::find_if(active, equals.end(), [&](const Candidate* each) {
    const Activity other = activity_of(each);
    const bool delayed_copy =
        holds((*active)->first->scope, each->first->scope) && other.edges == best.edges;
    return other.edges > 0 && other != best && !delayed_copy;
  });
  const auto index = [&](auto at) { return static_cast<std::size_t>(at - equals.begin()); };
  if (rival == equals.end() || first_will_do) return {index(active)};
  // The busier is the more likely.
  return activity_of(*rival).edges > best.edges ? Verdict{index(rival), *active}
                                                : Verdict{index(active), *rival};
}

class Matcher {
 public:
  Matcher(const Wiring& chosen, const std::vector<Signal>& signals, const Survey& survey)
      : chosen_(chosen),
        signals_(signals),
        survey_(survey),
        candidates_(find_candidates(chosen, signals)),
        match_{chosen} {}

  Match run() {
    const std::vector<Set> sets = best_sets(candidates_, chosen_);
    if (!sets.empty()) {
      Candidates best;
      for (const Candidates& equals : sets[choose_set(sets)].pins)
        best.push_back(equals[settle(equals)]);
      for (const Candidate* each : best) take(one_that_moves(*each, best));
    }
    match_.by_name = taken_.size();
    if (!match_.problem.empty()) suggest_all();
    check_other_mode();
    check_needs();
    warn_of_doubtful_data();
    warn_of_unused();
    return match_;
  }

 private:
  // By their strobes, or else by their first pins.
  std::size_t choose_set(const std::vector<Set>& sets) {
    Candidates leaders;
    for (const Set& set : sets) {
      if (set.pins.empty()) return 0;
      const auto strobe = std::ranges::find_if(
          set.pins, [](const Candidates& each) { return each.front()->name.pin->strobe; });
      leaders.push_back((strobe == set.pins.end() ? set.pins.front() : *strobe).front());
    }
    return settle(leaders);
  }

  std::size_t settle(const Candidates& equals) {
    const Verdict verdict = choose(equals, survey_);
    if (verdict.rival != nullptr && match_.problem.empty()) {
      const Candidate& winner = *equals[verdict.winner];
      match_.problem = fmt::format("both {} and {} could be {}", winner.first->full_name(),
                                   verdict.rival->first->full_name(), winner.name.pin->name);
    }
    return verdict.winner;
  }

  // A data bus that is not named like the strobe, and never changes, gives way to one that does.
  const Candidate& one_that_moves(const Candidate& data, const Candidates& set) {
    const auto is_its_strobe = [&](const Candidate* each) {
      return each->name.pin->strobe && each->name.family == data.name.family &&
             each->first->scope == data.first->scope;
    };
    if (data.name.pin->use != PinUse::data || std::ranges::any_of(set, is_its_strobe)) return data;
    Candidates others{&data};
    for (const Candidate& each : candidates_) {
      if (each.name.pin == data.name.pin && &each != &data) others.push_back(&each);
    }
    return choose(others, survey_, true).winner == 0 ? data : *others[settle(others)];
  }

  void take(const Candidate& candidate) {
    taken_.push_back(&candidate);
    for (const Connection& connection : candidate.connections) match_.wiring.connect(connection);
  }

  void suggest(const Strings& option) {
    match_.options.insert(match_.options.end(), option.begin(), option.end());
  }

  void suggest_all() {
    for (const Candidate* candidate : taken_) {
      for (const Connection& each : candidate->connections)
        suggest(map_option(each.pin, each.signal));
    }
  }

  // RD, or WR with no E, means the 80 bus, on which the pins that the capture lacks rest elsewhere.
  void check_other_mode() {
    const auto named = std::ranges::find_if(taken_, [&](const Candidate* each) {
      return each->name.by_other_name &&
             (each->name.pin->strobe || match_.wiring.unwired_strobe() != nullptr);
    });
    if (named == taken_.end()) return;
    Strings lacking;
    for (const Pin& pin : chosen_.pinout().pins()) {
      if (!pin.other_idle || match_.wiring.has_any_of(PinBits::all(pin))) continue;
      lacking.push_back(pin.other_name.empty() ? pin.name : pin.other_name);
      suggest({"--tie", fmt::format("{}={}", lacking.back(), *pin.other_idle)});
      match_.wiring.tie(PinBits::all(pin), *pin.other_idle);
    }
    if (lacking.empty() || !match_.problem.empty()) return;
    match_.problem =
        fmt::format("{} belongs to the chip's other kind of bus, and no signal matches {}",
                    (*named)->first->full_name(), join(lacking, " or "));
  }

  void check_needs() {
    const Pin* strobe = match_.wiring.unwired_strobe();
    const Pin* missing = strobe != nullptr ? strobe : match_.wiring.unwired_data();
    if (missing == nullptr) return;
    match_.problem =
        fmt::format("no signal matches the {} {}: {}", strobe != nullptr ? "strobe" : "data pin",
                    missing->name, list_signals(signals_, HostKind::capture));
  }

  void warn_of_doubtful_data() {
    const auto strobe =
        std::ranges::find_if(taken_, [](const Candidate* each) { return each->name.pin->strobe; });
    for (const Candidate* data : taken_) {
      const std::string name = data->first->full_name();
      const std::string& pin = data->name.pin->name;
      if (data->channel_numbers) {
        match_.warnings.push_back(
            fmt::format("{} and similar names look like an analyser's channel numbers, and are "
                        "taken as the same bits of {}; if they are not, use --map",
                        name, pin));
      } else if (data->name.pin->use == PinUse::data && strobe != taken_.end() &&
                 data->first->width() > 1 && data->name.family.empty() &&
                 !(*strobe)->name.family.empty()) {
        match_.warnings.push_back(
            fmt::format("{0} is taken as {1}, though it is not named like {2}; if that is wrong, "
                        "use --map {1}=SIGNAL",
                        name, pin, (*strobe)->first->full_name()));
      }
    }
  }

  // Once for each pin that rests idle. CS looks like CS1 too.
  void warn_of_unused() {
    std::set<const Pin*> warned;
    for (const Signal& signal : signals_) {
      auto name = read_name(chosen_.pinout(), signal.name);
      if (!name) name = read_name(chosen_.pinout(), signal.name + "1");
      if (!name || (name->pin->width == 1) != (signal.width() == 1 && !name->number) ||
          signal.scope.starts_with("dispsim."))
        continue;
      if (match_.wiring.has_any_of(PinBits::all(*name->pin)) || match_.wiring.uses(signal) ||
          !warned.insert(name->pin).second)
        continue;
      match_.warnings.push_back(
          fmt::format("{0} looks like a pin, but is not used, and {1} rests idle; connect it with "
                      "--map, or say --tie {1}={2}",
                      signal.full_name(), name->pin->name, name->pin->idle));
    }
  }

  const Wiring& chosen_;
  const std::vector<Signal>& signals_;
  const Survey& survey_;
  std::vector<Candidate> candidates_;
  Candidates taken_;
  Match match_;
};

}  // namespace

Match match_capture(const Pinout& pinout, const std::vector<Signal>& signals,
                    const WiringChoices& choices, const Survey& survey) {
  return Matcher(wire_as_chosen(pinout, HostKind::capture, signals, choices), signals, survey)
      .run();
}

Strings map_option(const PinBits& pin, const Signal& signal) {
  return {"--map", pin.name() + "=" + signal.full_name()};
}

}  // namespace dispsim
