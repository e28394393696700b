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
      for (Change& earlier : track.awaited) {
        if (!earlier.is_access) earlier.is_optional = enables(pin, earlier.value) != 0;
      }
    }
    if (changed) add(word, change);
  }
}

void Comparison::add(std::size_t word, Change change) {
  std::vector<Change>& awaited = tracks_[word].awaited;
  golden_[word] = change.value;

  // A clock may bring both a pin change and a beat. A core may answer a read with the value before
  // the beat, which it follows later. It must not show anything else that lay between the two.
  const bool same_clock = !awaited.empty() && awaited.back().clock == change.clock;
  if (same_clock && awaited.back().is_access && !change.by_datasheet) {
    awaited.back().is_optional = true;
  } else if (same_clock) {
    awaited.pop_back();
    --awaited_;
    if (change.value == (awaited.empty() ? shown_[word] : awaited.back().value)) return;
  }
  awaited.push_back(change);
  ++awaited_;
}

void Comparison::accept(std::size_t word, std::uint64_t value, std::uint64_t clock) {
  Track& track = tracks_[word];
  const auto could_be = [&](std::uint64_t wanted) {
    return clock < track.undefined_until && enables(*track.pin, wanted) != 0 &&
           enables(*track.pin, value) == enables(*track.pin, wanted);
  };
  for (auto next = track.awaited.begin(); next != track.awaited.end(); ++next) {
    if (value == next->value || (next->is_access && could_be(next->value))) {
      shown_[word] = next->value;
      if (!next->by_datasheet && clock + latency_ > next->due)
        track.lateness = std::max(track.lateness, clock + latency_ - next->due);
      awaited_ -= static_cast<std::size_t>(next + 1 - track.awaited.begin());
      track.awaited.erase(track.awaited.begin(), next + 1);
      return;
    }
    if (!next->is_optional) break;
  }
  if (could_be(shown_[word])) return;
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

void Comparison::find_overdue(const Outputs& rtl, std::uint64_t clock) const {
  for (std::size_t word = 0; word < words_; ++word) {
    for (const Change& change : tracks_[word].awaited) {
      if (clock >= change.due && (change.is_access || !change.is_optional))
        throw Mismatch(*tracks_[word].pin, rtl[word], change.value);
    }
  }
}

}  // namespace dispsim
