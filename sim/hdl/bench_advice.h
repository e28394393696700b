// Guesses when the fault lies with how the model is set up in the bench, and not with the driver.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace dispsim::hdl {

// Each piece of advice is an entry to print, or is empty. Times are in nanoseconds.
class BenchAdvice {
 public:
  BenchAdvice(bool has_host_clock, bool power_settled)
      : has_host_clock_(has_host_clock), power_settled_(power_settled) {}

  // The bits of an 8-bit DB that are low.
  void watch_bus(std::uint64_t low) { ever_low_ |= low; }

  std::string on_violation(std::string_view rule, std::int64_t time) const;
  std::string on_no_traffic(std::int64_t duration) const;

 private:
  bool has_host_clock_;
  bool power_settled_;
  std::uint64_t ever_low_ = 0;
};

}  // namespace dispsim::hdl
