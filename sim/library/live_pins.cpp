#include "sim/library/live_pins.h"

#include <algorithm>

namespace dispsim {
namespace {

using namespace std::chrono_literals;

constexpr Time kSettling = 1us;
constexpr Time kShortestNap = 8us;
constexpr Time kLongestNap = 1ms;

}  // namespace

LivePins::LivePins(Simulation& simulation) : simulation_(simulation) {}

void LivePins::drive(const PinSetting& setting) {
  wanted_ = wanted_ | setting;
  observed_ &= ~setting.pins;
}

void LivePins::observe(const PinSetting& nets) {
  wanted_ = wanted_ | nets;
  observed_ |= nets.pins & simulation_.board().host_pins().two_way();
}

// A net does not say who drives it. Where it has the level that it would have without the host,
// which is the chip's or else the idle one, the host is taken to have let go.
PinSetting LivePins::from_host() const {
  if (observed_ == 0) return wanted_;
  const Pinout& pinout = simulation_.board().host_pins();
  Levels without_host = pinout.idle();
  Levels chip_drives = 0;
  for (const Pin& pin : pinout.pins()) {
    if (!pin.two_way()) continue;
    const Reading reading = simulation_.reading(pin);
    const Levels driven = pin.input->with(reading.chip_drives);
    without_host = (without_host & ~driven) | (pin.input->with(reading.level) & driven);
    chip_drives |= driven;
  }
  const Levels clashing = wanted_.unknown & chip_drives;
  const Levels driven = (wanted_.driven & (wanted_.levels ^ without_host)) | clashing;
  const PinSetting nets{observed_, driven, driven & ~without_host, wanted_.unknown & ~clashing};
  return wanted_ | nets.only(observed_);
}

PinSetting LivePins::pending() const {
  const PinSetting setting = from_host();
  return setting.only((setting.pins ^ given_.pins) | (setting.driven ^ given_.driven) |
                      (setting.levels ^ given_.levels) | (setting.unknown ^ given_.unknown));
}

void LivePins::flush(Levels pins) {
  const PinSetting change = pending().only(pins);
  if (change.pins == 0) return;
  if (simulation_.now() > Time::zero()) went_unknown_ |= change.unknown;
  given_ = given_ | change;
  changed_ = simulation_.now();
  simulation_.set(change);
}

const Pin* LivePins::unknown_strobe() const {
  for (const Pin& pin : simulation_.board().host_pins().pins()) {
    if (pin.strobe && pin.input && pin.input->high(given_.unknown | went_unknown_)) return &pin;
  }
  return nullptr;
}

bool LivePins::settled() const { return simulation_.now() >= changed_ + kSettling; }

std::optional<Time> LivePins::next_event() const {
  const Board& board = simulation_.board();
  const Clocking& clocking = board.clocking;
  const Time now = simulation_.now();
  if (from_host() != given_)
    return clocking.host_clocked() ? now + 1ns : clocking.time_of_clock(clocking.clock_at(now) + 1);

  const Time quiet = now - changed_;
  if (!board.changes_unprompted && quiet >= std::max(2 * board.frame_time, kSettling))
    return std::nullopt;
  // Looking ahead has a cost, which the next pin change wastes. So naps start short, and grow. The
  // first ends at a round time, so that a burst of changes shares one.
  const Time limit = settled() ? now + std::min(4 * std::min(quiet, kLongestNap), kLongestNap)
                               : ((changed_ + kSettling) / kShortestNap + 1) * kShortestNap;
  return std::max(now + 1ns, simulation_.next_output_change(limit).value_or(limit));
}

}  // namespace dispsim
