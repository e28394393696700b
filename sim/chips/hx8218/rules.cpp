// The rule checker. It follows the video with the golden model, to know lines and fields.
#include <fmt/core.h>

#include <utility>

#include "sim/chips/hx8218/advice.h"
#include "sim/chips/hx8218/follower.h"
#include "sim/parts/contention.h"
#include "sim/parts/edge_timing.h"
#include "sim/parts/unknown_levels.h"

namespace dispsim::hx8218 {
namespace {

constexpr Time kResetWidth = std::chrono::microseconds{10};
constexpr const char* kShortLineRule = "line-too-short";

class SpiTiming {
 public:
  explicit SpiTiming(Findings& findings)
      : findings_(&findings),
        data_({{"spi-clock", 2 * kSpiHalfPeriod},
               {"spi-data", kSetupAndHold},
               {"spi-data", kSetupAndHold}},
              "SPCL", "SPDA", findings) {}

  void watch(const PinChange& change) {
    const Time now = change.time;
    if (change.fell(kSpena)) {
      findings_->require("spi-enable", "SPENA was high for", now - enable_at_, kSpiEnableHigh,
                         "add a delay between frames");
      enable_at_ = now;
      clock_at_ = rose_at_ = kLongAgo;
    }
    const bool in_frame = !kSpena.high(change.before & change.after);
    const bool rose = in_frame && change.rose(kSpcl);
    data_.watch(now, rose, change.changed(kSpda));
    if (in_frame && change.changed(kSpcl)) {
      findings_->require("spi-clock", rose ? "SPCL was low for" : "SPCL was high for",
                         now - clock_at_, kSpiHalfPeriod, "slow it down");
      clock_at_ = now;
    }
    if (rose) {
      findings_->require("spi-enable", "the time from SPENA to SPCL was", now - enable_at_,
                         kSpiEnableMargin, "lower SPENA earlier");
      rose_at_ = now;
    }
    if (change.rose(kSpena)) {
      findings_->require("spi-enable", "the time from SPCL to SPENA was", now - rose_at_,
                         kSpiEnableMargin, "raise SPENA later");
      enable_at_ = now;
    }
  }

 private:
  Findings* findings_;
  EdgeTiming data_;
  Time enable_at_ = kLongAgo;
  Time clock_at_ = kLongAgo;
  Time rose_at_ = kLongAgo;
};

class Rules final : public Checker {
 public:
  Rules(std::shared_ptr<Follower> follower, Levels levels, Findings& findings)
      : findings_(findings),
        follower_(std::move(follower)),
        chip_(follower_->chip()),
        video_({{}, {"data-setup", kSetupAndHold}, {"data-hold", kSetupAndHold}}, "DCLK",
               "a video input", findings),
        spi_(findings),
        advice_(chip_, levels, findings) {}

  void watch(const PinChange& change) override {
    const bool clocked = change.rose(kDclk);
    // A chip in reset samples nothing.
    video_.watch(change.time, clocked && kReset.high(change.before), change.changed(kVideo));
    unknown_.watch(change, clocked && kReset.high(change.before)
                               ? kHsync.mask() | kVsync.mask() | kEnb.mask()
                               : 0);
    const model::Events events = follower_->follow(change.after);
    if (clocked) watch_clock(events, change.before);
    constexpr Levels kCommon = kDclk.mask() | kRgb.mask();
    if (((change.before ^ change.after) & ~kCommon) != 0) watch_others(events, change);
    contention_.watch(chip_.outputs().spda_oe && kSpda.high(change.host_drives()), [] {
      return "the host drives SPDA during a read; let go of it in the turn-around bits";
    });
  }

  void begin_capture() override {
    video_.forget();
    spi_ = SpiTiming(findings_);
    reset_at_ = kLongAgo;
    hsync_unseen_ = vsync_unseen_ = false;
  }

  void advise(const Screen& screen, Time /*time*/) override { advice_.explain(screen); }

 private:
  [[gnu::cold]] void watch_others(const model::Events& events, const PinChange& change) {
    constexpr Field kControl{kReset.shift, 4};
    advice_.watch_controls(change);
    if (change.changed(kHsync) || change.changed(kVsync)) watch_syncs(change);
    if (change.changed(kControl)) watch_control(events, change);
  }

  void watch_clock(const model::Events& events, Levels levels) {
    hsync_unseen_ = false;
    if (events.code != model::Code::none || events.line_end || events.field_start)
      watch_events(events, levels);
    advice_.clock(levels);
    if (kEnb.high(levels) && !kIf2.high(levels)) {
      field_has_enb_ = true;
      ++enabled_clocks_;
    }
  }

  [[gnu::cold]] void watch_events(const model::Events& events, Levels levels) {
    if (events.code == model::Code::corrected) {
      findings_.violation("timing-code-corrected",
                          fmt::format("timing code {:02X}H has one wrong bit, which was corrected; "
                                      "check the data lines",
                                      kR.byte(levels)));
    } else if (events.code == model::Code::uncorrectable) {
      findings_.violation(
          "timing-code-uncorrectable",
          fmt::format("timing code {:02X}H has several wrong bits, and was ignored; "
                      "check the data lines and their order",
                      kR.byte(levels)));
    }
    if (events.line_end) end_line(*events.line_end, format_of(levels));
    if (events.field_start) {
      field_has_enb_ = chip_.status().de_mode;
      short_lines_ = 0;
      advice_.start_field();
    }
    if (events.field_start || events.line_end) {
      findings_.operation([status = chip_.status(), field = events.field_start] {
        return field ? fmt::format("Field: {}{}", status.pal ? "PAL" : "NTSC",
                                   status.de_mode ? ", DE" : "")
                     : fmt::format("Line {}", status.line);
      });
    }
  }

  void end_line(const model::LineEnd& line, Format format) {
    vsync_unseen_ = false;
    advice_.end_line(line);
    const unsigned enabled = std::exchange(enabled_clocks_, 0);
    const unsigned wanted = format == Format::serial ? 3 * kWidth : kWidth;
    // The first line may have begun before the chip was listening.
    if (std::exchange(line_seen_, true) && enabled != 0 && enabled != wanted) {
      findings_.violation(
          "enable-width",
          fmt::format("ENB was high for {} in line {}, and must be for {}; set the host's "
                      "active width to 320",
                      counted(enabled, "clock"), line.number, wanted));
    }
    if (field_has_enb_) {
      if (short_lines_ > 0) excuse_short_lines();
    } else if (line.picture_line && line.pixels < kWidth) {
      ++short_lines_;
      findings_.violation(
          kShortLineRule,
          fmt::format("line {} ended after {}, with {} of its 320 pixels; lengthen it, or "
                      "use ENB",
                      line.number, counted(line.clocks, "clock"), line.pixels));
    }
  }

  // They lay above the host's first ENB, where the chip was still in SYNC mode. If an earlier field
  // broke the rule too, it stays broken.
  void excuse_short_lines() {
    const FindingList::Counts& counts = findings_.violations.counts();
    const auto count = counts.find(kShortLineRule);
    if (count != counts.end() && count->second <= short_lines_)
      findings_.violations.remove(kShortLineRule);
    short_lines_ = 0;
  }

  void watch_syncs(const PinChange& change) {
    if (format_of(change.after) == Format::ccir656 || !kReset.high(change.after)) return;
    const model::Status status = chip_.status();
    const auto watch_sync = [&](Field pin, bool active_high, bool& unseen, const char* message) {
      if (!change.changed(pin)) return;
      const bool begins = pin.high(change.after) == active_high;
      if (std::exchange(unseen, begins) && !begins) findings_.violation("sync-too-short", message);
    };
    watch_sync(kHsync, status.hsync_active_high, hsync_unseen_,
               "an HSYNC pulse fell between two rises of DCLK, so the chip missed it; make the "
               "pulse last at least a clock");
    watch_sync(kVsync, status.vsync_active_high, vsync_unseen_,
               "no line started during a VSYNC pulse, so the chip missed it; make the pulse last "
               "at least a line");
  }

  void watch_control(const model::Events& events, const PinChange& change) {
    spi_.watch(change);
    if (events.spi) {
      findings_.operation([spi = *events.spi] {
        return fmt::format("SPI {} R{} = {:02X}H", spi.read ? "read" : "write", spi.address,
                           spi.data);
      });
    }
    if (change.fell(kReset)) {
      findings_.operation("Reset");
      reset_at_ = change.time;
    } else if (change.rose(kReset)) {
      findings_.require("reset-width", "RESET was low for", change.time - reset_at_, kResetWidth,
                        "hold it for longer");
      line_seen_ = vsync_unseen_ = false;
    }
  }

  Findings& findings_;
  std::shared_ptr<Follower> follower_;
  const model::Chip& chip_;
  EdgeTiming video_;
  SpiTiming spi_;
  Advice advice_;
  UnknownLevels unknown_{findings_, kDclk.mask()};
  Time reset_at_ = kLongAgo;
  Contention contention_{findings_};

  bool hsync_unseen_ = false;  // a pulse is under way that the chip has not yet sampled
  bool vsync_unseen_ = false;
  bool line_seen_ = false;
  bool field_has_enb_ = false;  // or the one before had
  unsigned enabled_clocks_ = 0;
  unsigned short_lines_ = 0;  // reported in this field
};

}  // namespace

Reference make_reference(const Settings& /*settings*/, Levels at_power_on, Findings& findings) {
  const auto follower = std::make_shared<Follower>(at_power_on);
  return {make_golden(follower), std::make_unique<Rules>(follower, at_power_on, findings)};
}

}  // namespace dispsim::hx8218
