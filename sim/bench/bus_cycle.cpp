#include "sim/bench/bus_cycle.h"

#include <fmt/core.h>

namespace dispsim {

std::uint8_t run_bus_cycle(Bench& bench, const BusCycle& cycle, const Pin& db,
                           const StrobeTiming::Limits* minimum, Time access_time) {
  using namespace std::chrono_literals;
  constexpr StrobeTiming::Limits kRelaxed{2us, 1us, 1us, 500ns, 500ns, 1500ns, 500ns};
  const bool tight = minimum != nullptr;
  const StrobeTiming::Limits& times = tight ? *minimum : kRelaxed;
  const Drive released = Drive::release(*db.input);
  const Time start = bench.now();
  const Time begin = start + times.address_setup;
  const Time end = begin + (cycle.data ? times.write_width : times.read_width);

  bench.hold(
      cycle.parked | cycle.address | released | (tight ? Drive{} : cycle.data.value_or(Drive{})),
      begin);
  bench.hold(cycle.strobe, !tight       ? end
                           : cycle.data ? end - times.data_setup
                                        : begin + access_time);
  const auto sampled = static_cast<std::uint8_t>(cycle.data ? 0 : bench.read(db));
  if (tight && cycle.data) bench.set(*cycle.data);
  bench.wait_until(end);
  bench.hold(cycle.strobe.inverted(), end + times.data_hold);
  bench.hold(released | (tight ? cycle.address.inverted() : Drive{}) | cycle.parked,
             start + times.cycle);
  return sampled;
}

bool parse_minimum_timing(const Value& argument) {
  return Fields(argument, {"timing"}).need("timing").choice("timing", {"relaxed", "minimum"}) == 1;
}

void poll(Bench& bench, Time limit, std::string_view flag, const std::function<bool()>& is_set) {
  const Time deadline = bench.now() + limit;
  while (is_set()) {
    if (bench.now() > deadline)
      bench.fail(fmt::format("{} is still set after {}", flag, format_time(limit)));
  }
}

}  // namespace dispsim
