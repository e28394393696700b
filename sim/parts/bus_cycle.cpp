#include "sim/parts/bus_cycle.h"

#include <fmt/core.h>

namespace dispsim {

std::uint8_t run_bus_cycle(Bench& bench, const BusCycle& cycle, const Pin& db,
                           const StrobeTiming::Limits* minimum, Time access_time) {
  using namespace std::chrono_literals;
  constexpr StrobeTiming::Limits kRelaxed{.cycle = 2us,
                                          .write_width = 1us,
                                          .read_width = 1us,
                                          .address_setup = 500ns,
                                          .address_hold = 500ns,
                                          .data_setup = 1500ns,
                                          .data_hold = 500ns};
  const bool tight = minimum != nullptr;
  const StrobeTiming::Limits& times = tight ? *minimum : kRelaxed;
  const PinSetting released = PinSetting::release(*db.input);
  const Time start = bench.now();
  const Time begin = start + times.address_setup;
  const Time end = begin + (cycle.data ? times.write_width : times.read_width);

  bench.set(cycle.parked | cycle.address | released |
            (tight ? PinSetting{} : cycle.data.value_or(PinSetting{})));
  bench.wait_until(begin);
  bench.set(cycle.strobe);
  bench.wait_until(!tight ? end : cycle.data ? end - times.data_setup : begin + access_time);
  const auto sampled = static_cast<std::uint8_t>(cycle.data ? 0 : bench.read(db));
  if (tight && cycle.data) bench.set(*cycle.data);
  bench.wait_until(end);
  bench.set(cycle.strobe.inverted());
  bench.wait(times.data_hold);
  bench.set(released | (tight ? cycle.address.inverted() : PinSetting{}) | cycle.parked);
  bench.wait_until(start + times.cycle);
  return sampled;
}

bool parse_minimum_timing(const Value& argument) {
  return Fields(argument, {"timing"}).need("timing").choice("timing", kIsMinimumTiming);
}

void poll(Bench& bench, Time limit, std::string_view flag, const std::function<bool()>& is_set) {
  const Time deadline = bench.now() + limit;
  while (is_set()) {
    if (bench.now() > deadline)
      bench.fail(fmt::format("{} is still set after {}", flag, format_time(limit)));
  }
}

}  // namespace dispsim
