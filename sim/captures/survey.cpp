#include "sim/captures/survey.h"

#include <utility>

namespace dispsim {

namespace {

constexpr std::uint64_t kMostSamples = 2'000'000;

}  // namespace

Activities survey(Capture& capture, const std::vector<const Signal*>& signals) {
  constexpr std::uint64_t kHashPrime = 0x100000001B3;

  Activities activities;
  for (const Signal* signal : signals) {
    for (const ChannelBit bit : signal->bits) activities[bit] = {};
  }
  const auto first_of = [&](std::size_t channel) { return activities.lower_bound({channel, 0}); };
  capture.keep_only(
      [&](std::size_t channel) { return first_of(channel) != first_of(channel + 1); });

  std::map<ChannelBit, bool> levels;
  std::uint64_t samples = 0;
  Time time{};
  try {
    // It stops between two times, so that each copy of a net has had the same changes.
    for (auto sample = capture.next(); sample && (++samples < kMostSamples || sample->time == time);
         sample = capture.next()) {
      time = sample->time;
      for (auto entry = first_of(sample->channel);
           entry != activities.end() && entry->first.channel == sample->channel; ++entry) {
        auto& [bit, activity] = *entry;
        if ((sample->known >> bit.position & 1) == 0) continue;
        const bool level = (sample->value >> bit.position & 1) != 0;
        if (std::exchange(levels.try_emplace(bit, level).first->second, level) == level) continue;
        ++activity.edges;
        activity.hash =
            (activity.hash ^ (2 * static_cast<std::uint64_t>(time.count()) + (level ? 1 : 0))) *
            kHashPrime;
      }
    }
  } catch (const InputError&) {
    // A column that holds no levels may be no pin. The replay reports any fault that matters.
    return activities;
  }
  return activities;
}

PinChanges pin_changes(Capture& capture, const Wiring& wiring) {
  capture.keep_only([&](std::size_t channel) { return wiring.uses(channel); });
  return [&capture, &wiring, sample = capture.next(), levels = wiring.pinout().idle(),
          samples = std::uint64_t{0}]() mutable -> std::optional<PinChange> {
    if (!sample || samples > kMostSamples) return std::nullopt;
    PinChange change{sample->time, levels, levels};
    for (; sample && sample->time == change.time; sample = capture.next(), ++samples)
      levels = wiring.pinout().apply(wiring.apply(*sample), levels);
    change.after = levels;
    return change;
  };
}

}  // namespace dispsim
