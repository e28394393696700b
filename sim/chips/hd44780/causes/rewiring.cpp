#include "sim/chips/hd44780/causes/rewiring.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "sim/chips/hd44780/board.h"

namespace dispsim::hd44780 {
namespace {

constexpr Rewiring kStraight{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
constexpr int kDb0 = kDb.shift;
constexpr int kDb4 = kDb0 + 4;

auto strobes_of(WireLevels levels, const Rewiring& wiring) {
  return [levels, &wiring, next = std::size_t{1}]() mutable -> std::optional<Strobe> {
    const unsigned strobe = 1U << wiring[kE.shift];
    for (bool rose = next > 1; next < levels.size(); ++next) {
      const unsigned before = levels[next - 1];
      rose = rose || (before & strobe) == 0;
      if ((before & ~levels[next] & strobe) == 0) continue;
      Levels pins = 0;
      for (std::size_t pin = 0; pin < wiring.size(); ++pin)
        pins |= Levels{before >> wiring[pin] & 1} << pin;
      if (!rose && kRw.high(pins)) continue;  // a read begins as E rises
      ++next;
      return Strobe{inputs_of(pins)};
    }
    return std::nullopt;
  };
}

struct Mistakes {
  std::vector<Rewiring> wirings;
  Strings names;
};

std::string name_of(std::size_t pin, const std::string& strobe) {
  const std::array<std::string, 3> controls{"RS", "RW", strobe};
  return pin < controls.size() ? controls[pin] : fmt::format("DB{}", pin - kDb0);
}

Mistakes usual_mistakes(const std::string& strobe) {
  Mistakes mistakes;
  const auto add = [&](std::string name) -> Rewiring& {
    mistakes.names.push_back(std::move(name));
    return mistakes.wirings.emplace_back(kStraight);
  };
  std::ranges::reverse(std::span(add("DB4 to DB7 are reversed")).subspan(kDb4));
  std::ranges::reverse(std::span(add("DB0 to DB7 are reversed")).subspan(kDb0));
  Rewiring& halves = add("DB0 to DB3 have the wires that are meant for DB4 to DB7");
  std::rotate(halves.begin() + kDb0, halves.begin() + kDb4, halves.end());
  for (std::size_t a = 0; a < kStraight.size(); ++a) {
    for (std::size_t b = a + 1; b < kStraight.size(); ++b) {
      Rewiring& wiring =
          add(fmt::format("{} and {} are swapped", name_of(a, strobe), name_of(b, strobe)));
      std::swap(wiring[a], wiring[b]);
    }
  }
  return mistakes;
}

std::string map_options(const Rewiring& wiring, const std::string& strobe, const Context& context) {
  Strings options;
  for (std::size_t pin = 0; pin < wiring.size() && context.signal_of; ++pin) {
    const std::string signal = context.signal_of(name_of(wiring[pin], strobe));
    if (wiring[pin] != pin && !signal.empty())
      options.push_back("--map " + shell_word(name_of(pin, strobe) + "=" + signal));
  }
  return join(options, " ");
}

// Nothing is tried on a host that works.
std::optional<Trial> play_unless_it_works(WireLevels levels, const Rewiring& wiring) {
  Trial trial;
  const auto works = [&](unsigned least) {
    return trial.shows_text(least) && trial.oddities() == 0 && trial.mismatches() == 0;
  };
  auto next = strobes_of(levels, wiring);
  while (const auto strobe = next()) {
    trial.take(*strobe);
    if (works(kSurelyText)) return std::nullopt;
  }
  return works(1) ? std::nullopt : std::optional(trial);
}

// Some wiring turns any table of codes into letters, but it then spoils the instructions.
bool is_sound(const Trial& trial, const Trial& as_it_was) {
  constexpr unsigned kOneOddityIn = 16;  // bytes; a host may have another fault too
  const bool was_sound = as_it_was.is_initialised() && as_it_was.mismatches() == 0;
  return trial.oddities() <= (was_sound ? 0 : trial.bytes() / kOneOddityIn) &&
         trial.score_of_each_byte() >= 0.75F * kPlainText &&
         (!was_sound || trial.score_of_instructions() >= as_it_was.score_of_instructions());
}

}  // namespace

std::optional<Best<std::size_t>::Found> try_rewirings(WireLevels levels, const Rewiring& as_it_is,
                                                      std::span<const Rewiring> others) {
  const std::optional<Trial> as_it_was = play_unless_it_works(levels, as_it_is);
  if (!as_it_was) return std::nullopt;
  Best<std::size_t> best(*as_it_was);
  for (std::size_t i = 0; i < others.size(); ++i) {
    Trial trial;
    if (plays_cleanly(trial, strobes_of(levels, others[i])) && is_sound(trial, *as_it_was))
      best.offer(trial, i);
  }
  return best.found;
}

std::optional<Guess> guess_wiring(WireLevels levels, const std::string& strobe,
                                  const Spot& first_change, const Context& context) {
  const Mistakes mistakes = usual_mistakes(strobe);
  const auto found = try_rewirings(levels, kStraight, mistakes.wirings);
  if (!found) return std::nullopt;
  const std::string map = map_options(mistakes.wirings[found->explanation], strobe, context);
  return Guess{
      &rule::kMiswired, first_change,
      fmt::format("it seems that {}: with that put right, {}. Check the wires, and the driver's "
                  "list of pins{}",
                  mistakes.names[found->explanation], gives_text(found->text),
                  map.empty() ? "" : ". To see that text, use " + map),
      found->quality};
}

}  // namespace dispsim::hd44780
