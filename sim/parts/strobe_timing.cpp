#include "sim/parts/strobe_timing.h"

#include <fmt/core.h>

#include <utility>

#include "sim/parts/shared_hints.h"

namespace dispsim {

StrobeTiming::StrobeTiming(const Limits& limits, Wording wording, const Core& core, bool active)
    : limits_(limits), wording_(std::move(wording)), core_(core), active_(active) {}

// A change that comes together with the strobe's start is a setup of 0; with its end, a hold of 0.
void StrobeTiming::watch(const Event& event, const Report& report) {
  const bool was_active = std::exchange(active_, event.active);
  if (was_active && !active_) {
    end(event.time, event.writing, report);
    bus_at_end_ = event.bus;
    was_write_ = event.writing;
  }
  if (event.address_changed) address_changed(event.time, was_active && active_, report);
  if (event.data_changed) {
    if (write_ended_) {
      report.require(*wording_.data_hold, "the data hold time was", event.time - *write_ended_,
                     limits_.data_hold, "end the strobe before changing DB");
    }
    write_ended_.reset();
    data_at_ = event.time;
  }
  if (!was_active && active_) begin(event.time, report);
}

void StrobeTiming::ended_after_ring(Levels bus, const Report& report) {
  if (active_ || !began_ || bus == bus_at_end_) return;
  report.add(
      was_write_ ? *wording_.data_hold : *wording_.address_hold,
      fmt::format("the bus changed while {} was still ringing, and the chip took the new levels; "
                  "count the hold time from the end of the ring",
                  wording_.strobe));
}

void StrobeTiming::forget() {
  idle_since_ = began_ = ended_ = write_ended_ = address_at_ = data_at_ = {};
}

void StrobeTiming::begin(Time now, const Report& report) {
  if (began_) {
    report.require(*wording_.cycle, "the time from one strobe's start to the next was",
                   now - *began_, limits_.cycle, "add a delay between strobes");
    check_core_follows("cycle", now - *began_, limits_.cycle, 2, report);
  }
  if (idle_since_ && now - *idle_since_ < core_.clock) {
    report.add(kShortGap,
               fmt::format("{} rested for only {} between two strobes, which is under one clock "
                           "of the core, so the two may count as one; leave a longer gap",
                           wording_.strobe, format_time(now - *idle_since_)));
  }
  if (address_at_ && report.certainly_short(now - *address_at_, limits_.address_setup)) {
    report.too_short(
        *wording_.address_setup, "the address setup time was", now - *address_at_,
        limits_.address_setup,
        "set " + wording_.address + " first, and " + wording_.strobe + " in a later write");
  }
  began_ = now;
}

void StrobeTiming::end(Time now, bool writing, const Report& report) {
  if (!began_) return;
  const Time least = writing ? limits_.write_width : limits_.read_width;
  report.require(*wording_.width, "the strobe's width was", now - *began_, least,
                 "hold it for longer");
  check_core_follows("pulse", now - *began_, least, 1, report);
  ended_ = idle_since_ = now;
  if (!writing) return;
  write_ended_ = now;
  if (data_at_) {
    report.require(*wording_.data_setup, "the data setup time was", now - *data_at_,
                   limits_.data_setup, "put the data on DB earlier");
  }
}

void StrobeTiming::check_core_follows(std::string_view what, Time interval, Time legal, int edges,
                                      const Report& report) {
  const int clocks = edges * static_cast<int>(core_.hold_off + 1);
  if (interval < legal || interval >= clocks * core_.clock ||
      std::exchange(told_of_slow_core_, true))
    return;
  report.add(
      kSlowCoreClock,
      fmt::format("a {} of {} took {}, which is legal, but the core needs {} of {} for one, "
                  "and may lose it; raise --core-clock, or slow the host down",
                  what, wording_.strobe, format_time(interval),
                  counted(static_cast<std::size_t>(clocks), "clock"), format_time(core_.clock)));
}

void StrobeTiming::address_changed(Time now, bool inside_strobe, const Report& report) {
  if (inside_strobe && began_ && report.certainly_short(*began_ - now, limits_.address_setup)) {
    report.add(
        *wording_.address_setup,
        fmt::format("{} changed {} into a strobe of {}, and must settle {} before it; set it first",
                    wording_.address, format_time(now - *began_), wording_.strobe,
                    format_time(limits_.address_setup)));
  } else if (ended_ && report.certainly_short(now - *ended_, limits_.address_hold)) {
    report.too_short(
        *wording_.address_hold, "the address hold time was", now - *ended_, limits_.address_hold,
        "end the strobe on " + wording_.strobe + " before changing " + wording_.address);
  }
  ended_.reset();
  address_at_ = now;
}

}  // namespace dispsim
