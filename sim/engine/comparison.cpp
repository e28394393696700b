#include "sim/engine/comparison.h"

#include <algorithm>

namespace dispsim {
namespace {

// A pin may change a whole clock before the edge that samples it.
std::uint64_t clocks_allowed(const std::optional<Delay>& delay, const Clocking& clocking) {
  if (!delay) return 0;
  return std::max(clocking.clock_at(delay->longest), delay->least_clocks + 1) - 1;
}

std::uint64_t enables(const Pin& pin, std::uint64_t word) {
  return pin.two_way() ? word >> kEnableShift : 1;
}

}  // namespace

Comparison::Comparison(const Pinout& pinout, const Clocking& clocking, std::uint64_t latency,
                       const Outputs& rtl)
    : latency_(latency), words_(pinout.output_count()), golden_(rtl), shown_(rtl) {
  for (std::size_t word = 0; word < words_; ++word) {
    const Pin& pin = pinout.output(word);
    tracks_.push_back(
        {&pin, clocks_allowed(pin.access, clocking), clocks_allowed(pin.release, clocking)});
  }
}

void Comparison::expect_answer(const Outputs& golden, Edges edges, std::uint64_t clock,
                               std::uint64_t due) {
  for (std::size_t word = 0; word < words_; ++word) {
    Track& track = tracks_[word];
    const Pin& pin = *track.pin;
    const bool changed = golden[word] != golden_[word];
    const bool driven = enables(pin, golden[word]) != 0;
    Change change{golden[word], clock, due + latency_};
    if (pin.access && driven && edges.meet(pin.starts_access)) {
      change.is_access = change.by_datasheet = true;
      change.due = track.undefined_until = clock + track.access_clocks;
      undefined_until_ = std::max(undefined_until_, change.due);
    } else if (changed && !driven && pin.access) {
      change.by_datasheet = pin.release.has_value();
      if (pin.release) change.due = clock + track.release_clocks;
    }
    if (changed) add(word, change);
  }
}

// Marks the levels that `change` overtakes before they are due. What says whether a bit is driven
// is never among them.
void Comparison::overtake(Track& track, const Change& change) {
  const std::uint64_t driven = enables(*track.pin, change.value);
  for (Change& earlier : track.awaited) {
    if (!earlier.is_access && enables(*track.pin, earlier.value) != 0)
      earlier.is_optional |= change.is_access || driven == 0;
  }
  Change& last = track.awaited.back();
  if (last.is_access) last.is_optional = enables(*track.pin, last.value) == driven;
}

void Comparison::add(std::size_t word, Change change) {
  Track& track = tracks_[word];
  std::vector<Change>& awaited = track.awaited;
  golden_[word] = change.value;

  if (!awaited.empty()) {
    if (track.pin->access) overtake(track, change);
    // A clock may bring both a pin change and a beat, and no core can show what lay between them.
    if (awaited.back().clock == change.clock && !awaited.back().is_optional) {
      awaited.pop_back();
      --awaited_;
      if (change.value == (awaited.empty() ? shown_[word] : awaited.back().value)) return;
    }
  }
  awaited.push_back(change);
  ++awaited_;
}

bool Comparison::Track::could_be(std::uint64_t value, std::uint64_t wanted,
                                 std::uint64_t clock) const {
  return clock < undefined_until && enables(*pin, wanted) != 0 &&
         enables(*pin, value) == enables(*pin, wanted);
}

// Returns whether `value` is one that the core may show next, and if so moves on to it.
bool Comparison::reach(std::size_t word, std::uint64_t value, std::uint64_t clock) {
  Track& track = tracks_[word];
  for (auto next = track.awaited.begin(); next != track.awaited.end(); ++next) {
    if (value == next->value || (next->is_access && track.could_be(value, next->value, clock))) {
      shown_[word] = next->value;
      if (!next->by_datasheet && clock + latency_ > next->due)
        track.lateness = std::max(track.lateness, clock + latency_ - next->due);
      awaited_ -= static_cast<std::size_t>(next + 1 - track.awaited.begin());
      track.awaited.erase(track.awaited.begin(), next + 1);
      return true;
    }
    if (!next->is_optional) break;
  }
  return false;
}

void Comparison::accept(std::size_t word, std::uint64_t value, std::uint64_t clock) {
  const Track& track = tracks_[word];
  if (reach(word, value, clock) || track.could_be(value, shown_[word], clock)) return;
  throw Mismatch(*track.pin, value,
                 track.awaited.empty() ? shown_[word] : track.awaited.front().value);
}

Lateness Comparison::lateness(const std::string& output) const {
  Lateness most;
  for (const Track& track : tracks_) {
    most.of_any = std::max(most.of_any, track.lateness);
    if (track.pin->name == output) most.of_output = std::max(most.of_output, track.lateness);
  }
  return most;
}

// A core that passes over a level may come to the next without changing, so it gets a last look.
void Comparison::find_overdue(const Outputs& rtl, std::uint64_t clock) {
  const auto is_overdue = [&](const Change& change) {
    return clock >= change.due && (change.is_access || !change.is_optional);
  };
  for (std::size_t word = 0; word < words_; ++word) {
    const std::vector<Change>& awaited = tracks_[word].awaited;
    while (std::ranges::any_of(awaited, is_overdue)) {
      if (reach(word, rtl[word], clock)) continue;
      throw Mismatch(*tracks_[word].pin, rtl[word],
                     std::ranges::find_if(awaited, is_overdue)->value);
    }
  }
}

}  // namespace dispsim
