// The rule checker. It follows the video with the golden model, to know lines and fields.
#include <fmt/core.h>

#include <utility>

#include "sim/chips/hx8218/advice.h"
#include "sim/chips/hx8218/follower.h"
#include "sim/chips/hx8218/timing.h"
#include "sim/parts/contention.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::hx8218 {
namespace {

constexpr Time kResetWidth = std::chrono::microseconds{10};
constexpr Time kShortestClock{33};  // 30 MHz, in whole nanoseconds
constexpr unsigned kMostVsyncLines = 5;

// The lockstep shares the first checker's golden model, and each copy has one of its own.
class OwnFollower {
 public:
  explicit OwnFollower(std::shared_ptr<Follower> follower) : follower_(std::move(follower)) {}
  OwnFollower(const OwnFollower& other) : follower_(std::make_shared<Follower>(*other.follower_)) {}

  Follower* operator->() const { return follower_.get(); }

 private:
  std::shared_ptr<Follower> follower_;
};

class Rules final : public CheckerOf<Rules> {
 public:
  Rules(std::shared_ptr<Follower> follower, Levels levels)
      : follower_(std::move(follower)),
        video_({{&rule::kClockRate, kShortestClock, true},
                {&rule::kDataSetup, kSetupAndHold},
                {&rule::kDataHold, kSetupAndHold}},
               "DCLK", "a video input"),
        advice_(levels) {}

  void watch(const PinChange& change, const Report& report) override {
    const bool clocked = change.rose(kDclk);
    // A chip in reset samples nothing.
    video_.watch(change.time, clocked && kReset.high(change.before), change.changed(kVideo),
                 report);
    unknown_.watch(
        change,
        clocked && kReset.high(change.before) ? kHsync.mask() | kVsync.mask() | kEnb.mask() : 0,
        report);
    const model::Events events = follower_->follow(change.after);
    if (clocked) {
      watch_clock(events, change.before, report);
      gate_.watch(follower_->chip().outputs(), change.time, report);
    }
    constexpr Levels kCommon = kDclk.mask() | kRgb.mask();
    if (((change.before ^ change.after) & ~kCommon) != 0) watch_others(events, change, report);
    contention_.watch(
        follower_->chip().outputs().spda_oe && kSpda.high(change.host_drives()), report,
        [] { return "the host drives SPDA during a read; let go of it in the turn-around bits"; });
  }

  void begin_capture() override {
    video_.forget();
    spi_ = {};
    reset_at_ = kLongAgo;
    hsync_unseen_ = vsync_unseen_ = false;
  }

  void list_open(OpenFindings& open) const override {
    for (const Finding& finding : of_sync_mode_) open.push_back(&finding);
  }

  std::optional<Cause> advise(const Screen& screen, Time /*time*/,
                              const Report& report) const override {
    advice_.explain(screen, report);
    return std::nullopt;
  }

 private:
  [[gnu::cold]] void watch_others(const model::Events& events, const PinChange& change,
                                  const Report& report) {
    constexpr Field kControl{kReset.shift, 4};
    advice_.watch_controls(change);
    if (change.changed(kHsync) || change.changed(kVsync)) watch_syncs(change, report);
    if (change.changed(kControl)) watch_control(events, change, report);
  }

  void watch_clock(const model::Events& events, Levels levels, const Report& report) {
    hsync_unseen_ = false;
    if (events.code != model::Code::none || events.line_end || events.field_start)
      watch_events(events, levels, report);
    advice_.clock(levels, follower_->chip().outputs().sth);
    if (kEnb.high(levels) && !kIf2.high(levels)) {
      field_has_enb_ = true;
      ++enabled_clocks_;
    }
  }

  [[gnu::cold]] void watch_events(const model::Events& events, Levels levels,
                                  const Report& report) {
    if (events.code == model::Code::corrected) {
      report.add(rule::kTimingCodeCorrected,
                 fmt::format("timing code {:02X}H has one wrong bit, which was corrected; "
                             "check the data lines",
                             kR.byte(levels)));
    } else if (events.code == model::Code::uncorrectable) {
      report.add(rule::kTimingCodeUncorrectable,
                 fmt::format("timing code {:02X}H has several wrong bits, and was ignored; "
                             "check the data lines and their order",
                             kR.byte(levels)));
    }
    if (events.line_end) end_line(*events.line_end, format_of(levels), report);
    if (events.field_start) {
      field_has_enb_ = follower_->chip().status().de_mode;
      end_field(report);
      advice_.start_field();
    }
    if (events.line_end) count_vsync_lines(events.field_start, levels, report);
    if (events.field_start || events.line_end) {
      report.operation([status = follower_->chip().status(), field = events.field_start] {
        return field ? fmt::format("Field: {}{}", status.pal ? "PAL" : "NTSC",
                                   status.de_mode ? ", DE" : "")
                     : fmt::format("Line {}", status.line);
      });
    }
  }

  void end_line(const model::LineEnd& line, Format format, const Report& report) {
    vsync_unseen_ = false;
    advice_.end_line(line, report);
    const unsigned enabled = std::exchange(enabled_clocks_, 0);
    const unsigned wanted = format == Format::serial ? 3 * kWidth : kWidth;
    // The first line may have begun before the chip was listening.
    if (std::exchange(line_seen_, true) && enabled != 0 && enabled != wanted) {
      report.add(rule::kEnableWidth,
                 fmt::format("ENB was high for {} in line {}, and must be for {}; set the host's "
                             "active width to 320",
                             counted(enabled, "clock"), line.number, wanted));
    }
    if (field_has_enb_) {
      of_sync_mode_
          .clear();  // they lay above the host's first ENB, where the chip was in SYNC mode
    } else if (line.picture_line && line.pixels < kWidth) {
      of_sync_mode_.push_back(report.draft(
          rule::kLineTooShort,
          fmt::format("line {} ended after {}, with {} of its 320 pixels; lengthen it, or "
                      "use ENB",
                      line.number, counted(line.clocks, "clock"), line.pixels)));
    }
  }

  // Real hosts that use ENB have longer pulses.
  void count_vsync_lines(bool field_start, Levels levels, const Report& report) {
    if (kVsync.high(levels) == follower_->chip().status().vsync_active_high) {
      if (field_start || vsync_lines_ > 0) vsync_lines_ = field_start ? 1 : vsync_lines_ + 1;
      return;
    }
    const unsigned lines = std::exchange(vsync_lines_, 0);
    if (lines <= kMostVsyncLines || kIf2.high(levels) || field_has_enb_) return;
    of_sync_mode_.push_back(report.draft(
        rule::kSyncTooLong,
        fmt::format("VSYNC was active for {} lines, and may be for at most {}; shorten the pulse "
                    "and lengthen the back porch, or check its polarity",
                    lines, kMostVsyncLines)));
  }

  void end_field(const Report& report) {
    for (const Finding& finding : of_sync_mode_) report.add(finding);
    of_sync_mode_.clear();
  }

  void watch_syncs(const PinChange& change, const Report& report) {
    if (format_of(change.after) == Format::ccir656 || !kReset.high(change.after)) return;
    const model::Status status = follower_->chip().status();
    const auto watch_sync = [&](Field pin, bool active_high, bool& unseen, const char* message) {
      if (!change.changed(pin)) return;
      const bool begins = pin.high(change.after) == active_high;
      if (std::exchange(unseen, begins) && !begins) report.add(rule::kSyncTooShort, message);
    };
    watch_sync(kHsync, status.hsync_active_high, hsync_unseen_,
               "an HSYNC pulse fell between two rises of DCLK, so the chip missed it; make the "
               "pulse last at least a clock");
    watch_sync(kVsync, status.vsync_active_high, vsync_unseen_,
               "no line started during a VSYNC pulse, so the chip missed it; make the pulse last "
               "at least a line");
  }

  void watch_control(const model::Events& events, const PinChange& change, const Report& report) {
    spi_.watch(change, report);
    if (events.spi) {
      report.operation([spi = *events.spi] {
        return fmt::format("SPI {} R{} = {:02X}H", spi.read ? "read" : "write", spi.address,
                           spi.data);
      });
    }
    if (change.fell(kReset)) {
      report.operation("Reset");
      reset_at_ = change.time;
    } else if (change.rose(kReset)) {
      report.require(rule::kResetWidth, "RESET was low for", change.time - reset_at_, kResetWidth,
                     "hold it for longer");
      line_seen_ = vsync_unseen_ = false;
      vsync_lines_ = 0;
    }
  }

  OwnFollower follower_;
  EdgeTiming video_;
  SpiTiming spi_;
  GateTiming gate_;
  Advice advice_;
  UnknownLevels unknown_{kDclk.mask()};
  Time reset_at_ = kLongAgo;
  Contention contention_{rule::kBusContention};

  bool hsync_unseen_ = false;  // a pulse is under way that the chip has not yet sampled
  bool vsync_unseen_ = false;
  bool line_seen_ = false;
  bool field_has_enb_ = false;  // or the one before had
  unsigned enabled_clocks_ = 0;
  unsigned vsync_lines_ = 0;           // that have started during the present pulse
  std::vector<Finding> of_sync_mode_;  // in this field; they stand unless ENB goes high in it
};

}  // namespace

Reference make_reference(const Settings& /*settings*/, Levels at_power_on) {
  const auto follower = std::make_shared<Follower>(at_power_on);
  return {make_golden(follower), std::make_unique<Rules>(follower, at_power_on)};
}

}  // namespace dispsim::hx8218
