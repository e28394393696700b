#include "sim/chips/hd44780/backpack/pin_order.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <sstream>

namespace dispsim::hd44780::backpack {
namespace {

constexpr std::array kDataWires{Wire::db4, Wire::db5, Wire::db6, Wire::db7};

Wire wire_named(const std::string& name, const Value& list, bool two_chips) {
  const Choices<Wire> wires{
      {"DB4", Wire::db4}, {"DB5", Wire::db5},      {"DB6", Wire::db6},       {"DB7", Wire::db7},
      {"D4", Wire::db4},  {"D5", Wire::db5},       {"D6", Wire::db6},        {"D7", Wire::db7},
      {"RS", Wire::rs},   {"RW", Wire::rw},        {"E", Wire::e1},          {"E1", Wire::e1},
      {"E2", Wire::e2},   {"BL", Wire::backlight}, {"!BL", Wire::backlight}, {"NC", Wire::none}};
  const Wire wire = Value(Value::Kind::plain, list.place(), name).choice("pin", wires);
  if (wire == Wire::e2 && !two_chips) list.fail("only a 40x4 panel has E2");
  return wire;
}

}  // namespace

std::string name_of(Wire wire, bool two_chips) {
  const std::array names{"DB4", "DB5", "DB6", "DB7", "RS", "RW", two_chips ? "E1" : "E",
                         "E2",  "BL",  "NC"};
  return names[static_cast<std::size_t>(wire)];
}

PinOrder PinOrder::parse(const Value& list, bool two_chips) {
  Strings names;
  std::istringstream text(list.text());
  for (std::string name; std::getline(text, name, ',');) names.emplace_back(trim(name));
  PinOrder order{};
  if (names.size() != order.ports.size())
    list.fail(fmt::format("expected the 8 pins that P0 to P7 go to, as in \"{}\", and found {}",
                          kUsualOrder, names.size()));

  order.ports.fill(Wire::none);
  for (std::size_t port = 0; port < names.size(); ++port) {
    const Wire wire = wire_named(names[port], list, two_chips);
    if (wire != Wire::none && order.mask(wire) != 0)
      list.fail(name_of(wire, two_chips) + " is in this list twice");
    order.ports[port] = wire;
    if (wire == Wire::backlight) order.lit_by = !names[port].starts_with('!');
  }
  for (const Wire wire : {Wire::rs, Wire::e1, Wire::db4, Wire::db5, Wire::db6, Wire::db7}) {
    if (order.mask(wire) == 0) list.fail("no port goes to " + name_of(wire, two_chips));
  }
  if (two_chips && order.mask(Wire::e2) == 0)
    list.fail(
        "a 40x4 panel needs a port for E2, which usually takes the place of RW: set backpack_pins "
        "to RS,E2,E1,BL,DB4,DB5,DB6,DB7");
  return order;
}

std::string PinOrder::text() const {
  Strings names;
  for (const Wire wire : ports)
    names.push_back((wire == Wire::backlight && !lit_by ? "!" : "") +
                    name_of(wire, mask(Wire::e2) != 0));
  return join(names, ",");
}

int PinOrder::port_of(Wire wire) const {
  const auto* port = std::ranges::find(ports, wire);
  return port == ports.end() ? -1 : static_cast<int>(port - ports.begin());
}

std::uint8_t PinOrder::mask(Wire wire) const {
  const int port = port_of(wire);
  return static_cast<std::uint8_t>(port < 0 ? 0 : 1 << port);
}

std::uint8_t PinOrder::with_nibble(unsigned nibble) const {
  std::uint8_t byte = 0;
  for (std::size_t bit = 0; bit < kDataWires.size(); ++bit) {
    if ((nibble >> bit & 1) != 0) byte |= mask(kDataWires[bit]);
  }
  return byte;
}

unsigned PinOrder::nibble_in(std::uint8_t levels) const {
  unsigned nibble = 0;
  for (std::size_t bit = 0; bit < kDataWires.size(); ++bit) {
    if ((levels & mask(kDataWires[bit])) != 0) nibble |= 1U << bit;
  }
  return nibble;
}

// Boards keep DB7-4 together, on one half of the ports. A driver may also swap any two.
std::vector<PinOrder> PinOrder::others() const {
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
  for (std::size_t a = 0; a < ports.size(); ++a) {
    for (std::size_t b = a + 1; b < ports.size(); ++b) {
      PinOrder& order = orders.emplace_back(*this);
      std::swap(order.ports[a], order.ports[b]);
    }
  }
  return orders;
}

Rewiring PinOrder::wiring() const {
  constexpr std::uint8_t kHigh = std::countr_zero(kPulledUp);
  constexpr std::uint8_t kGround = kHigh + 1;
  const auto port = [this](Wire wire) {
    return mask(wire) == 0 ? kGround : static_cast<std::uint8_t>(port_of(wire));
  };
  using enum Wire;
  return {port(rs), port(rw),  port(e1),  kHigh,     kHigh,    kHigh,
          kHigh,    port(db4), port(db5), port(db6), port(db7)};
}

std::uint8_t PinOrder::levels(bool rs, bool read, unsigned nibble, bool lit) const {
  return static_cast<std::uint8_t>((rs ? mask(Wire::rs) : 0) | (read ? mask(Wire::rw) : 0) |
                                   (lit == lit_by ? mask(Wire::backlight) : 0) |
                                   with_nibble(read ? 0xF : nibble));
}

}  // namespace dispsim::hd44780::backpack
