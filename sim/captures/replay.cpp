#include "sim/captures/replay.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "sim/vectors/steps.h"

namespace dispsim {
namespace {

constexpr Time kLongestVoidWait = std::chrono::milliseconds{20};

class Player {
 public:
  Player(const ReplayPlan& plan, const ReplayOptions& options, ReplayNotes& notes, Bench& bench)
      : plan_(plan),
        options_(options),
        notes_(notes),
        bench_(bench),
        pinout_(plan.wiring.pinout()),
        file_(options.file.path.string()) {}

  void run() {
    for (const std::string& warning : plan_.warnings) bench_.warn(file_ + ": " + warning);
    for (const std::string& note : plan_.notes) bench_.note(note);
    open();
    bench_.name_signals(signals_by_pin(plan_.wiring, capture_->signals()));
    find_opening();
    open();
    check_time_base();
    open();

    // A run that fails is run again for its waves, and is not recorded twice.
    if (!options_.save.empty() && !notes_.recorder)
      recorder_ = &notes_.recorder.emplace(options_.save, file_, plan_.config, options_.after);
    bench_.begin({"the wait before the capture", {file_}});
    lead_in();

    const auto& rate = options_.file.sample_rate;
    const Time period = rate ? period_of(*rate) : capture_->sample_period();
    bench_.begin({"replay", {file_}});
    if (recorder_ != nullptr) recorder_->begin_capture(opening_, period, start_);
    bench_.begin_capture(opening_, period, start_);
    play();
    notes_.fraction_read = 1;
    for (const std::string& warning : capture_->warnings()) bench_.warn(warning);
    for (const std::string& doubt : capture_->doubts()) bench_.cannot_judge(doubt);
  }

 private:
  void open() {
    capture_ = options_.file.open();
    capture_->keep_only([this](std::size_t channel) { return plan_.wiring.uses(channel); });
    capture_->on_progress([this] {
      notes_.fraction_read = capture_->fraction_read();
      bench_.show_progress();
    });
  }

  // Each pin starts at the first level that the capture knows for it, so that is no edge. But a
  // strobe that a simulator has yet to set is idle, so that its first pulse is whole.
  void find_opening() {
    const Levels plain_inputs = pinout_.inputs() & ~pinout_.two_way();
    const PinSetting idle{pinout_.inputs(), plain_inputs, pinout_.idle() & plain_inputs};
    Levels strobes = 0;
    for (const Pin& pin : pinout_.pins())
      strobes |= pin.strobe && pin.input ? pin.input->mask() : 0;

    opening_ = idle | plan_.wiring.ties();
    Levels known = 0;
    Levels unset = 0;
    std::optional<Time> first;
    while (known != plan_.wiring.wired()) {
      const auto sample = capture_->next();
      if (!sample) break;
      first = first.value_or(sample->time);
      const PinSetting setting = plan_.wiring.apply(*sample);
      if (sample->time > *first) known |= unset & strobes;
      const Levels fresh = setting.pins & ~setting.unknown & ~known;
      opening_ = opening_ | setting.only(fresh);
      known |= fresh;
      unset |= setting.unknown;
    }
    if (known == 0)
      throw InputError({file_, capture_->line()}, "the capture gives no level for any pin");
    start_ = std::min(Time::zero(), first.value_or(Time::zero()));
  }

  // A simulator that was given no time scale counts its steps as seconds, or as picoseconds.
  void check_time_base() {
    constexpr int kFewestChanges = 8;
    constexpr int kChangesRead = 32;
    std::optional<Time> last;
    Time shortest = Time::max();
    int changes = 0;
    for (auto sample = capture_->next(); sample && changes < kChangesRead;
         sample = capture_->next()) {
      const Time gap = sample->time - std::exchange(last, sample->time).value_or(sample->time);
      if (gap == Time::zero()) continue;
      ++changes;
      shortest = std::min(shortest, gap);
    }
    times_are_void_ = changes >= kFewestChanges && shortest >= std::chrono::seconds{1};
    if (times_are_void_) {
      bench_.cannot_judge(
          fmt::format("{}: the time base cannot be right, for no two changes are under {} apart; a "
                      "test bench needs "
                      "a `timescale. Each wait is replayed as at most {}",
                      file_, format_time(shortest), format_time(kLongestVoidWait)));
    } else if (changes < kChangesRead && capture_->time() > Time::zero() &&
               capture_->time() - start_ < Time{100}) {
      bench_.cannot_judge(
          fmt::format("{}: the time base cannot be right, for the whole capture lasts {}; a test "
                      "bench needs a `timescale",
                      file_, format_time(capture_->time() - start_)));
    }
  }

  // A wrong rate would excuse every short interval.
  void check_sample_rate(Time gap) const {
    const auto& rate = options_.file.sample_rate;
    if (!rate || 2 * gap >= period_of(*rate)) return;
    throw InputError({file_, capture_->line()},
                     fmt::format("two edges are {} apart, so this was not sampled every {}; "
                                 "correct --sample-rate, as in 24MHz",
                                 format_time(gap), format_time(period_of(*rate))));
  }

  void lead_in() {
    if (options_.after) {
      run_steps(options_.after->steps, plan_.config, bench_);
      if (const FindingList broken = bench_.findings().violations; !broken.empty()) {
        const Finding& first = broken.kept.front();
        throw InputError(first.place, "the --after vector breaks the rule " + first.name() + ": " +
                                          first.message);
      }
      bench_.deal_with(plan_.config.chip().rules);
    } else if (!options_.power_on) {
      set(opening_);
      wait(bench_.board().warm_up);
    }
  }

  // Changes that share a time stamp reach the chip together.
  void play() {
    now_ = start_;
    PinSetting played = opening_;
    PinSetting pending;
    const auto flush = [&] {
      const PinSetting next = played | std::exchange(pending, {});
      const Levels changed = (next.levels ^ played.levels) | (next.driven ^ played.driven) |
                             (next.unknown ^ played.unknown);
      if (changed != 0) set(next.only(whole_pins(changed) & plan_.wiring.wired()));
      played = next;
    };
    while (const auto sample = capture_->next()) {
      const PinSetting setting = plan_.wiring.apply(*sample);
      if ((played | pending | setting) == (played | pending)) continue;
      if (sample->time > now_) {
        if (pending != PinSetting{}) check_sample_rate(sample->time - now_);
        flush();
        wait_until(sample->time);
      }
      bench_.set_line(capture_->line());
      pending = pending | setting;
    }
    flush();
    wait_until(capture_->time());
  }

  // A saved vector reads better if it sets a bus whole.
  Levels whole_pins(Levels bits) const {
    if (recorder_ == nullptr) return bits;
    for (const PinBits& run : runs_of(pinout_, bits)) bits |= PinBits::all(*run.pin).input_mask();
    return bits;
  }

  void set(const PinSetting& setting) {
    if (recorder_ != nullptr) recorder_->set(setting);
    bench_.set(setting);
  }

  void wait_until(Time in_capture) {
    if (in_capture <= now_) return;
    Time gap = in_capture - std::exchange(now_, in_capture);
    if (times_are_void_) gap = std::min(gap, kLongestVoidWait);
    if (bench_.takes_long(gap)) bench_.announce(gap, {file_, capture_->line()});
    wait(gap);
  }

  void wait(Time duration) {
    if (recorder_ != nullptr) recorder_->wait(duration);
    bench_.wait(duration);
  }

  const ReplayPlan& plan_;
  const ReplayOptions& options_;
  ReplayNotes& notes_;
  Bench& bench_;
  const Pinout& pinout_;
  std::string file_;
  std::unique_ptr<Capture> capture_;
  Recorder* recorder_ = nullptr;
  PinSetting opening_;
  Time start_{};  // negative if the capture has samples from before its trigger
  Time now_{};    // in the capture
  bool times_are_void_ = false;
};

}  // namespace

Job make_replay(const ReplayPlan& plan, const ReplayOptions& options, ReplayNotes& notes) {
  const auto run = [&](Bench& bench) { Player(plan, options, notes, bench).run(); };
  return {.config = plan.config,
          .run = run,
          .strict = false,
          .is_replay = true,
          .ending = Ending::fell_silent,
          .shows_screen = true};
}

}  // namespace dispsim
