#include "sim/hdl/bench_advice.h"

#include <algorithm>
#include <array>

namespace dispsim::hdl {
namespace {

constexpr std::int64_t kAtOnce = 100'000;  // a host that starts so soon has no wait for power
constexpr std::int64_t kShortRun = 1'000'000;

// The rules that a clock can break by being too fast have one of these in their names.
bool is_about_time(std::string_view rule) {
  constexpr std::array kParts{"busy", "wait",   "time", "width", "setup",
                              "hold", "period", "rate", "cycle", "short"};
  return std::ranges::any_of(kParts,
                             [&](const char* part) { return rule.find(part) != rule.npos; });
}

std::string hint(const std::string& text) { return "hint about the bench\n  " + text + "\n"; }

}  // namespace

std::string BenchAdvice::on_violation(std::string_view rule, std::int64_t time) const {
  if (ever_low_ != 0 && ever_low_ <= 0x0F) {
    return hint(
        "only DB3 to DB0 have ever been low, but a 4-bit bus belongs on DB7 to DB4; if db has four "
        "wires on an HD44780, give DB_BITS=4");
  }
  // Such a finding names power=settled itself.
  const bool skips_power_on =
      !power_settled_ && time < kAtOnce && (rule == "write-while-busy" || rule == "power-on-wait");
  if (has_host_clock_ || skips_power_on || !is_about_time(rule)) return "";
  return hint(
      "if the bench's clock is faster than the board's, connect it to host_clk, and give the "
      "board's rate as HOST_HZ");
}

std::string BenchAdvice::on_no_traffic(std::int64_t duration) const {
  if (has_host_clock_) {
    return hint(duration == 0
                    ? "HOST_HZ is given, but host_clk never rose; connect the host's clock"
                    : "the bench may need to run for more clocks, or to reset its host");
  }
  if (duration >= kShortRun) return "";
  return hint(std::string(duration == 0 ? "the simulator's time is not moving"
                                        : "the simulator's time has moved by less than 1 ms") +
              "; to count clocks instead, connect the host's clock to host_clk, and give its rate "
              "on the board as HOST_HZ");
}

}  // namespace dispsim::hdl
