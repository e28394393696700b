// Takes the careless host to an empty bin of the W33D0160's plan.
#include <fmt/core.h>

#include "sim/fuzz/w33d0160/monitor.h"
#include "sim/fuzz/w33d0160/plan.h"

namespace dispsim::w33d0160 {
namespace {

using namespace std::chrono_literals;

class Steering : BinAttempt {
 public:
  Steering(const BinAttempt& attempt, const ChipMonitor& monitor)
      : BinAttempt(attempt), monitor_(monitor), state_(monitor.chip().state()) {}

  void run() {
    host.step("set: {WCLK: 1, RCLK: 1}");
    host.set("H12", goal(axis::kTwelve));
    wait_ticks(state_.reset_flash + 1);
    if (names(axis::kChip)) return fill_memory();
    if (names(axis::kRewind)) return rewind();

    show_clock();
    if (names(axis::kHourShown)) set_hour(axis::kHourShown);
    if (names(axis::kHourRead)) set_hour(axis::kHourRead);
    if (names(axis::kAdded)) add_one();
    if (names(axis::kFlash)) flash();
    if (names(axis::kEnding)) end_setting();
    if (names(axis::kCarry)) end_year();
    if (names(axis::kChange)) meet_tick();
    if (names(axis::kAccepted)) accept_keys();
    show();
  }

 private:
  using Field = model::Field;
  using Keys = model::Keys;
  static constexpr std::uint64_t kKeyTicks = model::Key::kDebounceTicks + 2;
  static constexpr unsigned kHalfSecond = model::kTicksPerSecond / 2;
  // Of each field, from the month on. The days are those of December.
  static constexpr std::array<unsigned, 5> kLast{12, 31, 23, 59, 3};

  Time ticks(std::uint64_t count) const { return monitor_.clocking().duration(count); }
  void wait_ticks(std::uint64_t count) { host.wait(ticks(count)); }
  void wait_frame() { wait_ticks(monitor_.settings().frame_ticks() + 2); }
  Field field() { return static_cast<Field>(goal(axis::kField) + 1); }

  void set_ms(bool normal_mode) {
    host.set("MS", normal_mode == monitor_.settings().options.ms_active_high ? 1 : 0);
    host.wait(1us);
  }
  std::string any_bits(std::uint64_t count) {
    std::string bits;
    while (bits.size() < count) bits += host.one_in(2) ? '1' : '0';
    return bits;
  }
  void write_bits(const std::string& bits, std::size_t chip = 0) {
    host.step(fmt::format("bits: {{chip: {}, bits: '{}'}}", chip + 1, bits));
  }
  void pulse_rclk() {
    for (const unsigned level : {0U, 1U}) {
      host.set("RCLK", level);
      host.wait(1us);
    }
  }
  // From address 0 up to the bit that hides the clock.
  void write_memory(std::size_t blank, std::size_t hide_clock, std::size_t chip = 0) {
    pulse_rclk();
    write_bits(fmt::format("{}{}{}", any_bits(model::Port::kBlankBit), blank, hide_clock), chip);
  }

  void fill_memory() {
    const std::size_t chip = goal(axis::kChip);
    set_ms(wants(axis::kMsMode, "normal mode"));
    if (names(axis::kBit)) {
      write_memory(wants(axis::kBit, "blank") ? 1 : 0, wants(axis::kBit, "hide clock") ? 1 : 0,
                   chip);
      const unsigned rest = kMemoryBits - model::Port::kHideClockBit - 1;
      write_bits(any_bits(rest + (wants(axis::kBit, "169th") ? 1 : 0)), chip);
    } else {
      write_memory(goal(axis::kBlank), goal(axis::kHideClock), chip);
    }
    wait_frame();
  }

  // Leaves both addresses midway, resets one, and uses it.
  void rewind() {
    const bool by_ms =
        wants(axis::kRewind, "MS going active") || wants(axis::kRewind, "MS going inactive");
    const bool to_normal_mode = wants(axis::kRewind, "MS going active");
    set_ms(!to_normal_mode);
    write_memory(0, 0);
    if (!to_normal_mode) pulse_rclk();
    if (by_ms) set_ms(to_normal_mode);
    if (!wants(axis::kRewind, "MS going inactive")) write_bits(any_bits(host.between(8, 100)));
    show();
  }

  void show_clock() {
    set_ms(false);
    if (!monitor_.chip().clock_shows()) write_memory(goal(axis::kBlank), 0);
    wait_ticks(state_.keys.mode.pressed || state_.keys.set.pressed ? kKeyTicks : 2);
  }

  void hold_keys(std::string_view keys, std::uint64_t count = kKeyTicks) {
    host.step(fmt::format("press: [{}]", keys));
    wait_ticks(count);
    release_keys();
  }
  void release_keys() {
    host.step("release: [MODE, SET]");
    wait_ticks(kKeyTicks);
  }

  void choose(Field wanted) {
    for (std::size_t taps = 0; state_.field != wanted && taps <= kLast.size(); ++taps)
      hold_keys("MODE");
  }
  void set(Field wanted, unsigned value) {
    const std::size_t position = position_of(wanted);
    const auto differs = [&] { return fields_of(state_.calendar)[position] != value; };
    if (differs()) choose(wanted);
    for (unsigned taps = 0; differs() && taps <= kLast[position]; ++taps) hold_keys("SET");
  }

  void set_hour(const Axis& hours) {
    if (axis::kHours.find(state_.calendar.hour) != goal(hours))
      set(Field::hour, static_cast<unsigned>(goal(hours, axis::kHours)));
    if (state_.field == Field::hour) hold_keys("MODE");
    if (names(axis::kMsMode, "normal mode")) set_ms(true);
  }

  void add_one() {
    if (wants(axis::kAdded, "wraps round")) {
      if (field() == Field::day) set(Field::month, kLast.front());
      set(field(), kLast[goal(axis::kField)]);
    }
    choose(field());
    hold_keys("SET", kKeyTicks + (wants(axis::kAdded, "repeats") ? Keys::kRepeatDelayTicks : 0));
  }

  void wait_for_wfg(bool level) {
    const unsigned left = kHalfSecond - state_.divider % kHalfSecond;
    if (state_.wfg() != level) return wait_ticks(left + 1);
    if (left < 2 * monitor_.settings().frame_ticks()) wait_ticks(left + kHalfSecond + 1);
  }

  void flash() {
    choose(field());
    wait_for_wfg(wants(axis::kFlash, "1"));
  }

  void end_setting() {
    choose(field());
    if (wants(axis::kEnding, "MODE")) choose(Field::none);
    if (wants(axis::kEnding, "time-out")) wait_ticks(Keys::kTimeoutTicks);
    if (wants(axis::kEnding, "MS")) set_ms(true);
    if (wants(axis::kEnding, "hide clock")) write_memory(0, 1);
    if (wants(axis::kEnding, "RST")) {
      host.set("RST", 0);
      wait_ticks(1);
      host.set("RST", 1);
      wait_ticks(model::kResetFlashTicks);
    }
    wait_ticks(3);
    show_clock();
    wait_for_wfg(true);
  }

  // A carry takes a minute to come, so this is the one that reaches every field.
  void end_year() {
    for (const Field each : {Field::month, Field::day, Field::hour, Field::minute})
      set(each, kLast[position_of(each)]);
    host.wait(std::chrono::seconds{60 - state_.calendar.second});
  }

  void meet_tick() {
    const bool with_key = wants(axis::kMoment, "SET is accepted");
    if (with_key) choose(state_.field != Field::none ? state_.field : field());
    write_memory(0, 0);
    pulse_rclk();
    write_bits(any_bits(host.between(1, 100)));
    if (with_key) host.step("press: SET");
    if (wants(axis::kChange, "WCLK rises"))
      host.step(fmt::format("set: {{WCLK: 0, WDATA: {}}}", host.below(2)));
    wait_for(axis::kMoment, monitor_, 2s);

    if (wants(axis::kChange, "MS moves")) set_ms(true);
    if (wants(axis::kChange, "WCLK rises")) host.set("WCLK", 1);
    if (wants(axis::kChange, "read-out starts")) {
      for (unsigned bit = 0; bit < kTimeBits; ++bit) pulse_rclk();
    }
    wait_frame();
    if (with_key) release_keys();
  }

  void accept_keys() {
    choose(state_.field != Field::none ? state_.field : field());
    if (wants(axis::kAcceptedOn, "the second's last tick")) {
      const Clocking& clocking = monitor_.clocking();
      // The first tick to see a key is the first that counts.
      const std::uint64_t start = monitor_.second_began();
      const std::uint64_t seconds =
          (clocking.ticks_by(host.now()) + kKeyTicks - start) / kTickHertz + 1;
      host.wait_until(
          clocking.time_of_tick(start + seconds * kTickHertz - model::Key::kDebounceTicks) + 1us);
    }
    hold_keys(wants(axis::kAccepted, "both") ? "MODE, SET"
                                             : axis::kAccepted.values[goal(axis::kAccepted)]);
  }

  void show() {
    host.set("H12", 1 - goal(axis::kTwelve));
    wait_frame();
    host.set("H12", goal(axis::kTwelve));
    // The first read-out may start midway.
    host.step("read: {}");
    host.step("read: {}");
    wait_frame();
  }

  const ChipMonitor& monitor_;
  const model::State& state_;
};

}  // namespace

SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage) {
  return steered_by<Steering>(std::make_shared<ChipMonitor>(settings, at_power_on, coverage));
}

}  // namespace dispsim::w33d0160
