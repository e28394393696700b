#include "sim/captures/replay.h"

#include <algorithm>

#include "sim/captures/capture.h"
#include "sim/vectors/steps.h"
#include "sim/wiring/matching.h"

namespace dispsim {
namespace {

class Player {
 public:
  Player(const Config& config, const ReplayOptions& options, ReplayNotes& notes, Bench& bench)
      : config_(config),
        options_(options),
        notes_(notes),
        board_(bench.board()),
        bench_(bench),
        file_(options.capture.string()),
        capture_(open_capture(options.capture, options.sample_rate)),
        wiring_(wire_capture(board_.host_pins(), capture_->signals(), options.maps, file_)) {}

  void run() {
    notes_.wiring = wiring_.description();
    prepare_capture();
    find_opening();
    capture_ = open_capture(options_.capture, options_.sample_rate);
    prepare_capture();

    // A run that fails is run again for its waves, and is not recorded twice.
    if (!options_.save.empty() && !notes_.recorder)
      recorder_ = &notes_.recorder.emplace(options_.save, file_, config_, options_.after);
    bench_.begin({"the wait before the capture", {file_}});
    lead_in();

    const Time period =
        options_.sample_rate ? period_of(*options_.sample_rate) : capture_->sample_period();
    bench_.begin({"replay", {file_}});
    if (recorder_ != nullptr) recorder_->begin_capture(opening_, period, start_);
    bench_.begin_capture(opening_, period, start_);
    play();
    notes_.fraction_read = 1;
    notes_.warnings = capture_->warnings();
  }

 private:
  void prepare_capture() {
    for (const Signal& signal : capture_->signals()) {
      const std::size_t channel = signal.bits.front().channel;
      if (!wiring_.uses(channel)) capture_->ignore(channel);
    }
    capture_->on_progress([this] {
      notes_.fraction_read = capture_->fraction_read();
      bench_.show_progress();
    });
  }

  // Each pin starts at the first level that the capture knows for it, so that is no edge.
  void find_opening() {
    opening_ = board_.host_pins().idle();
    Levels known = 0;
    while (known != wiring_.wired()) {
      const auto sample = capture_->next();
      if (!sample) break;
      start_ = std::min(start_, sample->time);
      const PinSetting setting = wiring_.apply(*sample);
      const Levels fresh = setting.pins & ~setting.unknown & ~known;
      opening_ = (opening_ & ~fresh) | (board_.host_pins().apply(setting, opening_) & fresh);
      known |= fresh;
    }
    if (known == 0)
      throw InputError({file_, capture_->line()}, "the capture gives no level for any pin");
  }

  void lead_in() {
    if (options_.after) {
      run_steps(options_.after->steps, config_, bench_);
      if (!bench_.findings().violations.empty()) {
        const Finding& first = bench_.findings().violations.kept().front();
        throw InputError(first.place,
                         "the --after vector breaks the rule " + first.rule + ": " + first.message);
      }
      bench_.findings().hints = {};
    } else if (!options_.power_on) {
      set(opening_);
      wait(board_.warm_up);
    }
  }

  // Changes that share a time stamp reach the chip together.
  void play() {
    Levels levels = opening_;
    while (const auto sample = capture_->next()) {
      const Levels next = board_.host_pins().apply(wiring_.apply(*sample), levels);
      if (next == levels) continue;
      if (const Time gap = bench_.origin() + sample->time - bench_.now(); gap > Time::zero()) {
        set(levels);
        if (bench_.takes_long(gap)) bench_.announce(gap, {file_, capture_->line()});
        wait(gap);
      }
      bench_.set_line(capture_->line());
      levels = next;
    }
    set(levels);
  }

  void set(Levels levels) {
    const Levels changed = levels ^ bench_.levels();
    if (changed == 0) return;
    if (recorder_ != nullptr) recorder_->set(changed, levels);
    bench_.set({board_.host_pins().inputs(), board_.host_pins().inputs(), levels});
  }

  void wait(Time duration) {
    if (recorder_ != nullptr) recorder_->wait(duration);
    bench_.wait(duration);
  }

  const Config& config_;
  const ReplayOptions& options_;
  ReplayNotes& notes_;
  const Board& board_;
  Bench& bench_;
  std::string file_;
  std::unique_ptr<Capture> capture_;
  Wiring wiring_;
  Recorder* recorder_ = nullptr;
  Levels opening_ = 0;
  Time start_{};  // negative if the capture has samples from before its trigger
};

}  // namespace

Job make_replay(const Config& config, const ReplayOptions& options, ReplayNotes& notes) {
  const auto run = [config, options, &notes](Bench& bench) {
    Player(config, options, notes, bench).run();
  };
  return {.config = config, .run = run, .strict = false, .is_replay = true, .shows_screen = true};
}

}  // namespace dispsim
