#include "sim/chips/hd44780/causes/slips.h"

#include <fmt/core.h>

#include <algorithm>

#include "sim/chips/hd44780/rules.h"

namespace dispsim::hd44780 {
namespace {

using Strobes = std::span<const Strobe>;

// In bits. Each outweighs the best byte that such a change could invent.
constexpr float kMadeUpNibble = 6.5;
constexpr float kStatusReadAsWrite = 5;
constexpr float kUnansweredRead = 18;  // for the explanation, since a chip would have answered

unsigned nibble_of(const Strobe& strobe) { return strobe.pins.db >> 4U; }

bool opens_with(Strobes strobes, std::initializer_list<unsigned> nibbles) {
  return strobes.size() >= nibbles.size() &&
         std::equal(nibbles.begin(), nibbles.end(), strobes.begin(),
                    [](unsigned nibble, const Strobe& strobe) {
                      return !strobe.pins.rs && !strobe.pins.rw && nibble_of(strobe) == nibble;
                    });
}

struct Change {
  enum Kind { restart, write, leave_out, put_in } kind;
  Strobe strobe;
};

// Tries each change on the first of `rest`.
class Changes {
 public:
  Changes(const Trial& before, Strobes rest, Best<Change>& best)
      : before_(before), rest_(rest), best_(best) {
    before_.begin_text();
  }

  // A host that is reset again begins in the same way again.
  void restart() const {
    const bool begins = opens_with(rest_, {2}) || opens_with(rest_, {3});
    if (!begins || opens_with(rest_, {3, 3, 3}) || before_.state().eight_bit ||
        !before_.is_initialised())
      return;
    const Strobes opening = rest_.first(std::min<std::size_t>(rest_.size(), 5));
    const auto same = [](const Strobe& a, const Strobe& b) {
      return a.pins.rs == b.pins.rs && a.pins.db == b.pins.db;
    };
    const auto again =
        std::search(opening.end(), rest_.end(), opening.begin(), opening.end(), same);
    Trial trial = before_;
    trial.restart();
    if (!play(trial, {rest_.begin(), again})) return;
    Trial whole = trial;
    if (again != rest_.end()) whole.restart();
    play(whole, {again, rest_.end()});
    best_.offer(trial, {Change::restart, rest_.front()}, trial.score() - whole.score());
  }

  // The reads up to the next write, or else every read of data.
  void write() const {
    if (!rest_.front().pins.rw || is_answered()) return;
    const auto end = std::ranges::find(rest_, false, [](const Strobe& s) { return s.pins.rw; });
    const auto polls =
        std::count_if(rest_.begin(), end, [](const Strobe& s) { return !s.pins.rs; });
    write_where([&](auto each) { return each < end; },
                end == rest_.end() ? 0 : kStatusReadAsWrite * static_cast<float>(polls));
    if (rest_.front().pins.rs) write_where([](auto each) { return each->pins.rs; }, 0);
  }

  void leave_out() const {
    if (Trial trial = before_; play(trial, rest_.subspan(1)) && !trial.state().eight_bit)
      best_.offer(trial, {Change::leave_out, rest_.front()});
  }

  // Where half a character is missing, leaving out its other half explains as much.
  void put_in() const {
    constexpr unsigned kNibbles = 16;
    Strobe made_up{{}, rest_.front().spot};
    for (unsigned nibble = 0; nibble < kNibbles; ++nibble) {
      made_up.pins.db = static_cast<std::uint8_t>(nibble << 4 | 0xF);
      Trial trial = before_;
      trial.take(made_up);
      if (trial.mismatches() == before_.mismatches() && play(trial, rest_) &&
          !trial.state().eight_bit)
        best_.offer(trial, {Change::put_in, made_up}, kMadeUpNibble);
    }
  }

 private:
  static bool play(Trial& trial, Strobes strobes) {
    return plays_cleanly(trial, [&, next = strobes.begin()]() mutable {
      return next == strobes.end() ? std::nullopt : std::optional(*next++);
    });
  }

  // A capture shows what a real chip gave, and that is no write.
  bool is_answered() const {
    Trial trial = before_;
    const bool has_two =
        !trial.state().eight_bit && !trial.state().second_nibble && rest_.size() > 1;
    if (!trial.answers(rest_.front().pins)) return false;
    trial.take(rest_.front());
    return !has_two || (rest_[1].pins.rw && trial.answers(rest_[1].pins));
  }

  void write_where(auto is_meant, float doubt) const {
    Trial trial = before_;
    auto next = rest_.begin();
    const bool clean = plays_cleanly(trial, [&]() -> std::optional<Strobe> {
      if (next == rest_.end()) return std::nullopt;
      Strobe strobe = *next;
      strobe.pins.rw = !is_meant(next) && strobe.pins.rw;
      ++next;
      return strobe;
    });
    if (clean) best_.offer(trial, {Change::write, rest_.front()}, doubt - kUnansweredRead);
  }

  Trial before_;
  Strobes rest_;
  Best<Change>& best_;
};

std::pair<const Rule*, std::string> tell(const Change& change, const std::string& text) {
  const unsigned nibble = nibble_of(change.strobe);
  switch (change.kind) {
    case Change::restart:
      return {
          &rule::kWarmStart,
          fmt::format("the host seems to have begun again here, while the chip was still on its "
                      "4-bit bus: on a chip that has just been powered, {}. Open with the nibbles "
                      "3, 3, 3 and 2, which work from any state",
                      gives_text(text))};
    case Change::write:
      return {
          &rule::kWriteWithRwHigh,
          fmt::format("this strobe seems to be a write, but RW was high: with RW low, {}. Lower RW "
                      "after each read, or tie it to ground if the host never reads",
                      gives_text(text))};
    case Change::leave_out:
      return {
          &rule::kNibbleSlip,
          fmt::format("this strobe ({}) seems to be extra, or to have lost its partner, so host "
                      "and chip pair the later nibbles differently: without it, {}",
                      change.strobe.pins.rw ? "a read" : fmt::format("nibble {:X}H", nibble),
                      gives_text(text))};
    default:
      return {
          &rule::kNibbleSlip,
          fmt::format("a nibble seems to be missing before this strobe, so host and chip pair the "
                      "later nibbles differently: with {:X}H put in, {}",
                      nibble, gives_text(text))};
  }
}

}  // namespace

std::optional<Guess> guess_slip(const Trial& start, Strobes strobes) {
  Trial as_it_was = start;
  for (const Strobe& strobe : strobes) as_it_was.take(strobe);
  const bool has_slipped =
      as_it_was.mismatches() > start.mismatches() || as_it_was.state().second_nibble;

  Best<Change> best(as_it_was);
  Trial before = start;
  for (Strobes rest = strobes; !rest.empty() && before.mismatches() == start.mismatches();
       rest = rest.subspan(1)) {
    const Changes changes(before, rest, best);
    changes.write();
    if (has_slipped) {
      changes.restart();
      changes.leave_out();
      changes.put_in();
    }
    before.take(rest.front());
  }
  if (!best.found) return std::nullopt;
  const Change& change = best.found->explanation;
  auto [rule, message] = tell(change, best.found->text);
  return Guess{rule, change.strobe.spot, std::move(message), best.found->quality};
}

}  // namespace dispsim::hd44780
