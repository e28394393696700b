#include "sim/chips/hd44780/causes/bus_width.h"

#include <algorithm>
#include <bitset>
#include <vector>

#include "golden/hd44780/instructions.h"
#include "sim/chips/hd44780/rules.h"

namespace dispsim::hd44780 {
namespace {

namespace model = golden::hd44780;

constexpr std::uint8_t kEightBits = 0x10;  // DL
constexpr std::size_t kLongestOpening = 8;

bool is_function_set(const Strobe& strobe) {
  return !strobe.pins.rs &&
         model::decode({.byte = strobe.pins.db}) == model::Instruction::function_set;
}

bool is_narrow_function_set(const Strobe& strobe) {
  return is_function_set(strobe) && (strobe.pins.db & kEightBits) == 0;
}

// Each strobe is a whole byte, whatever a Function Set says.
bool play_bytes(Trial& trial, std::span<const Strobe> bytes) {
  return plays_cleanly(trial, [&, next = bytes.begin()]() mutable -> std::optional<Strobe> {
    if (next == bytes.end()) return std::nullopt;
    Strobe byte = *next++;
    if (is_function_set(byte)) byte.pins.db |= kEightBits;
    return byte;
  });
}

// It is empty if they do not pair up.
std::vector<Strobe> paired(std::span<const Strobe> nibbles) {
  std::vector<Strobe> bytes;
  for (std::size_t i = 0; i + 1 < nibbles.size(); i += 2) {
    const model::Inputs& low = nibbles[i + 1].pins;
    model::Inputs& byte = bytes.emplace_back(nibbles[i]).pins;
    if (byte.rs != low.rs) return {};
    byte.db = static_cast<std::uint8_t>((byte.db & 0xF0) | low.db >> 4);
  }
  return bytes;
}

// The host switches to the 4-bit bus, and then leaves it with 38H.
bool asks_for_eight_bits(std::span<const Strobe> writes) {
  const auto narrow = std::ranges::find_if(writes, is_narrow_function_set);
  return writes.end() - narrow > 2 && narrow[1].pins.db >> 4 == 3 && narrow[2].pins.db >> 4 == 8;
}

// No trial can bring back the missing halves, but the upper half of a character is 2H to 7H, and
// that of a glyph's row is less.
bool are_upper_halves(std::span<const Strobe> writes) {
  constexpr unsigned kLeast = 5;
  std::bitset<16> halves;
  unsigned characters = 0;
  unsigned others = 0;
  for (const Strobe& write : writes) {
    if (!write.pins.rs || write.pins.db < ' ') continue;
    halves.set(write.pins.db >> 4U);
    ++(write.pins.db < 0x80 ? characters : others);
  }
  return characters >= kLeast && halves.count() > 1 && 10 * others <= characters;
}

}  // namespace

std::optional<Guess> guess_width(std::span<const Strobe> strobes) {
  Trial as_it_was;
  std::optional<bool> data_on_eight_bits;  // the first
  for (const Strobe& strobe : strobes) {
    if (strobe.pins.rs && !data_on_eight_bits) data_on_eight_bits = as_it_was.state().eight_bit;
    as_it_was.take(strobe);
  }
  std::vector<Strobe> writes;
  std::ranges::copy_if(strobes, std::back_inserter(writes),
                       [](const Strobe& strobe) { return !strobe.pins.rw; });
  const auto first_set = std::ranges::find_if(writes, is_function_set);
  const auto first_narrow = std::ranges::find_if(writes, is_narrow_function_set);
  if (first_set == writes.end()) return std::nullopt;

  Best<bool> best(as_it_was);
  if (Trial trial; first_narrow != writes.end() && play_bytes(trial, writes))
    best.offer(trial, true);
  if (best.found) {
    return Guess{&rule::kBusWidth, first_narrow->spot,
                 "this Function Set chose the 4-bit bus, but the host seems to send whole bytes on "
                 "eight wires: with DL=1, " +
                     gives_text(best.found->text) + ". Send 38H, and not 28H",
                 best.found->quality};
  }

  // With four lines pulled up, nibbles that are taken as bytes often look like letters.
  const bool on_four_wires = std::ranges::all_of(writes, [&](const Strobe& write) {
    return ((write.pins.db ^ writes.front().pins.db) & 0x0F) == 0;
  });
  if (on_four_wires) best = Best<bool>(Trial{});
  for (std::size_t lone = 0; lone < std::min(kLongestOpening, writes.size()); ++lone) {
    if (Trial trial; play_bytes(trial, paired(std::span(writes).subspan(lone))))
      best.offer(trial, true);
  }
  if (best.found && (data_on_eight_bits == true || asks_for_eight_bits(writes))) {
    return Guess{&rule::kBusWidth, first_set->spot,
                 "the chip is on its 8-bit bus, but the host seems to send nibbles: taken "
                 "in pairs, " +
                     gives_text(best.found->text) +
                     ". Send the nibbles 3, 3, 3 and 2, and then a Function Set with DL=0",
                 best.found->quality};
  }
  if (!on_four_wires || first_narrow != writes.end() || !are_upper_halves(writes))
    return std::nullopt;
  return Guess{&rule::kBusWidth, first_set->spot,
               "the host chose the 8-bit bus, but DB0 to DB3 never change, and each write of data "
               "looks like the upper half of a character. Wire all eight lines, or set the driver "
               "to 4 bits",
               kUntested};
}

}  // namespace dispsim::hd44780
