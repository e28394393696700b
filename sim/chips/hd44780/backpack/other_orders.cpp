#include "sim/chips/hd44780/backpack/other_orders.h"

#include <algorithm>

#include "golden/hd44780/controller.h"

namespace dispsim::hd44780::backpack {
namespace {

// The plain characters that these writes give a display that is on, on its 4-bit bus. There are
// none if the nibbles do not pair up.
std::string text_of(const std::vector<std::uint8_t>& written, const PinOrder& order) {
  namespace model = golden::hd44780;
  model::Controller controller(model::Variant::splc780d1);
  const model::State& state = controller.state();
  model::Inputs last;
  bool first_rs = false;
  bool was_on = false;
  std::string text;
  for (const std::uint8_t levels : written) {
    const auto high = [&](Wire wire) { return (levels & order.mask(wire)) != 0; };
    const model::Inputs pins{high(Wire::rs), high(Wire::rw), high(Wire::e1),
                             static_cast<std::uint8_t>(order.nibble_in(levels) << 4 | 0xF)};
    controller.advance(model::kPowerOnTicks);
    const bool four_bit = !state.eight_bit;
    if (last.e && !pins.e && four_bit) {
      if (state.second_nibble && last.rs != first_rs) return "";
      first_rs = last.rs;
    }
    was_on = was_on || state.display_on;
    const auto transfer = controller.set_inputs(pins);
    if (four_bit && transfer && transfer->rs && !transfer->read && !state.cgram_selected &&
        transfer->byte >= ' ' && transfer->byte <= '~')
      text += static_cast<char>(transfer->byte);
    last = pins;
  }
  return was_on ? text : "";
}

// Boards keep DB7-4 together, on one half of the ports. The commonest come first, to win a tie.
std::vector<PinOrder> possible_orders() {
  using enum Wire;
  std::vector<PinOrder> orders{{{rs, rw, e1, backlight, db4, db5, db6, db7}},
                               {{db4, db5, db6, db7, e1, rw, rs, backlight}},
                               {{db4, db5, db6, db7, rs, rw, e1, backlight}}};
  for (const auto [a, b, c, d] : {std::array{db4, db5, db6, db7}, std::array{db7, db6, db5, db4}}) {
    std::array rest{rs, rw, e1, backlight};
    do {
      orders.push_back({{rest[0], rest[1], rest[2], rest[3], a, b, c, d}});
      orders.push_back({{a, b, c, d, rest[0], rest[1], rest[2], rest[3]}});
    } while (std::ranges::next_permutation(rest).found);
  }
  return orders;
}

}  // namespace

std::optional<BetterOrder> find_better_order(const std::vector<std::uint8_t>& written,
                                             const PinOrder& fitted) {
  constexpr std::size_t kSurelyText = 8;
  constexpr std::size_t kQuoted = 16;
  const std::size_t shown = text_of(written, fitted).size();
  if (shown >= kSurelyText) return std::nullopt;

  std::optional<BetterOrder> best;
  std::size_t most = std::max<std::size_t>(1, 2 * shown);
  for (PinOrder order : possible_orders()) {
    const std::string text = text_of(written, order);
    if (text.size() <= most) continue;
    most = text.size();
    order.lit_by = (written.back() & order.mask(Wire::backlight)) != 0;
    best = {order, text.substr(0, kQuoted)};
  }
  return best;
}

}  // namespace dispsim::hd44780::backpack
