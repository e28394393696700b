#include "sim/fuzz/waveform.h"

#include <fmt/core.h>

#include <algorithm>

#include "sim/engine/ring_filter.h"

namespace dispsim {

Time Waveform::at_least(Time least) {
  using namespace std::chrono_literals;
  const std::uint64_t kind = random_.below(1000);
  const Time most = kind < 400   ? 0ns
                    : kind < 700 ? 45ns
                    : kind < 950 ? 1500ns
                    : kind < 998 ? 40us
                                 : 3ms;
  return least + random_.time(0ns, most);
}

Time Waveform::between(Time earliest, Time latest) {
  const std::uint64_t kind = random_.below(3);
  return kind == 0 ? earliest : kind == 1 ? latest : random_.time(earliest, latest);
}

void Waveform::set(Time at, const std::string& pin, std::uint64_t level) {
  steps_.emplace(at, fmt::format("set: {{{}: {}}}", pin, level));
}

void Waveform::release(Time at, const std::string& pin) {
  steps_.emplace(at, fmt::format("set: {{{}: z}}", pin));
}

void Waveform::expect(Time at, const std::string& pin, const std::string& level) {
  steps_.emplace(at, fmt::format("expect: {{pins: {{'{}': {}}}}}", pin, level));
}

Time Waveform::edge(Time at, const std::string& pin, bool level) {
  constexpr Time kShortest{1};
  set(at, pin, level ? 1 : 0);
  Time& settled = settled_.try_emplace(pin, kLongAgo).first->second;
  // No ring may be within reach of the edge before as well.
  const bool rings = at - settled > kRingReach && random_.has("ringing") && random_.one_in(3);
  settled = at;
  if (!rings) return settled;

  const Time distance = between(kShortest, kRingReach);
  const Time width = between(kShortest, kRingWidth - kShortest);
  const bool comes_first = random_.one_in(4);
  settled = at + distance + width;
  set(at + (comes_first ? width : distance), pin, level ? 0 : 1);
  set(settled, pin, level ? 1 : 0);
  return settled;
}

Time Waveform::play(Time end) {
  Time now{};
  const auto wait_until = [&](Time time) {
    if (time > now) random_.step(Traffic::wait_step(time - now));
    now = std::max(now, time);
  };
  for (auto& [at, step] : steps_) {
    wait_until(at);
    random_.step(std::move(step));
  }
  wait_until(end);
  steps_.clear();
  settled_.clear();
  return now;
}

}  // namespace dispsim
