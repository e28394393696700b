#include "sim/chips/hd44780/busy_rule.h"

#include <fmt/core.h>

#include <utility>

namespace dispsim::hd44780 {
namespace {

constexpr std::uint64_t kSlowestHertz = 190'000;
constexpr std::string_view kDoubt = ". At this sample rate it may have been just in time";

}  // namespace

void BusyRule::begin(const Described& what, bool on_eight_bits, Time now, unsigned ticks,
                     const Report& report) {
  close(report);
  running_ = what;
  on_eight_bits_ = on_eight_bits;
  since_ = now;
  ticks_ = ticks;
  misled_ = margin_checked_ = false;
}

void BusyRule::close(const Report& report) {
  if (lost_) report.add(lost_->finding);
  lost_.reset();
}

void BusyRule::list_open(OpenFindings& open) const {
  if (lost_) open.push_back(&lost_->finding);
  for (const auto& [ticks, hint] : slow_parts_) open.push_back(&hint);
}

void BusyRule::check_margin(Time now, const Report& report) {
  if (std::exchange(margin_checked_, true) || polls_ || report.context().paced_at > since_ ||
      !running_)
    return;
  const Time slowest = Clocking{kSlowestHertz}.duration(ticks_);
  if (!report.certainly_short(now - since_, slowest) || slow_parts_.contains(ticks_)) return;
  const bool is_long = ticks_ == model::kClearTicks;
  slow_parts_[ticks_] = report.draft(
      rule::kSlowPart,
      fmt::format(
          "this strobe came {} after {}. That is enough at {} kHz, but a part may run at 190 kHz "
          "and take {}. Wait {} after {}, or poll BF",
          format_time(now - since_), running_->text(), clocking_.tick_hertz / 1000,
          format_time(std::chrono::ceil<std::chrono::microseconds>(slowest)),
          is_long ? "2.2 ms" : "53 us",
          is_long ? "Clear Display and Return Home" : "each instruction and each byte of data"));
}

void BusyRule::polled(bool misled) {
  polls_ = true;
  slow_parts_.clear();
  misled_ = misled;
}

Cause BusyRule::report_write(const Described& what, Write write, Time now, const Report& report) {
  margin_checked_ = true;
  if (lost_) {
    ++lost_->count;
    report.again(rule::kWriteWhileBusy);
  } else {
    lost_ = {what,
             write.is_nibble,
             write.wait_would_help,
             now,
             maybe_in_time(now, report),
             report.draft(rule::kWriteWhileBusy, "")};
  }
  lost_->finding.message = describe(*lost_, now);
  return lost_->finding.as_cause();
}

void BusyRule::report_read(const Described& what, Time now, const Report& report) {
  std::string message = fmt::format("{} was dropped: it came {} {}", what.text(),
                                    format_time(now - since_), after_what(true));
  // The screen shows the loss either way, so the doubtful case must still be explained.
  if (maybe_in_time(now, report)) {
    report.add(rule::kMaybeReadWhileBusy, message.append(kDoubt));
  } else {
    report.add(rule::kReadWhileBusy, std::move(message));
  }
}

std::string BusyRule::describe(const Lost& lost, Time last_at) const {
  const std::string first = format_time(lost.first_at - since_);
  std::string text;
  if (lost.count == 1) {
    text = fmt::format("{} was dropped: it came {}",
                       lost.are_nibbles ? fmt::format("Nibble {:X}H", lost.first.transfer.byte >> 4)
                                        : lost.first.text(),
                       first);
  } else {
    text = fmt::format("{} were dropped: they came {} to {}",
                       lost.are_nibbles ? counted(lost.count, "nibble")
                                        : fmt::format("{} and {}", lost.first.text(),
                                                      counted(lost.count - 1, "more write")),
                       first, format_time(last_at - since_));
  }
  text += " " + after_what(lost.wait_would_help);
  if (lost.in_doubt) text += kDoubt;
  // Straight after the switch to 4 bits, the lost nibble may be the rest of that Function Set.
  if (lost.are_nibbles && lost.count % 2 == 1 && !on_eight_bits_)
    text += ". Half a byte is missing, so the bytes after it are garbled";
  return text + ". Real parts may differ in what they do with such a write";
}

std::string BusyRule::after_what(bool wait_would_help) const {
  const auto takes = [this](const Clocking& clocking) {
    return format_time(std::chrono::ceil<std::chrono::microseconds>(clocking.duration(ticks_)));
  };
  const char* advice =
      !wait_would_help
          ? "host and chip seem to disagree on which strobes make a byte, and no delay cures that"
      : misled_  ? "the host did poll, but the capture read BF=0 where the chip gives 1"
      : running_ ? "wait longer or poll BF"
                 : "wait longer or poll BF, or set power=settled if power comes on earlier";
  return fmt::format("after {}, which takes {} ({} at 190 kHz); {}",
                     running_ ? running_->text() : "power-on", takes(clocking_),
                     takes(Clocking{kSlowestHertz}), advice);
}

bool BusyRule::maybe_in_time(Time now, const Report& report) const {
  return report.context().from_capture &&
         !report.certainly_short(now - since_, clocking_.duration(ticks_));
}

}  // namespace dispsim::hd44780
