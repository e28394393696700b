#include "sim/parts/buttons.h"

#include "sim/bench/bench.h"

namespace dispsim {

std::vector<Levels> parse_buttons(const Value& names, const Pinout& pinout, Levels buttons) {
  std::vector<Levels> masks;
  for (const Value& name : names.one_or_many()) {
    masks.push_back(pinout.need_input(name.text(), name.place()).input_mask());
    if ((masks.back() & ~buttons) != 0) name.fail(name.text() + " is not a key");
  }
  return masks;
}

Action compile_button_change(const Value& argument, const Pinout& pinout, Levels buttons,
                             bool pressed) {
  Value names = argument;
  Time bounce{};
  if (argument.kind() == Value::Kind::map) {
    const Fields fields(argument, {"keys", "bounce"});
    names = fields.need("keys");
    if (const Value* time = fields.find("bounce")) bounce = time->time();
  }
  Levels mask = 0;
  for (const Levels button : parse_buttons(names, pinout, buttons)) mask |= button;

  return [settled = PinSetting{mask, mask, pressed ? mask : 0}, bounce](Bench& bench) {
    const Time start = bench.now();
    PinSetting contacts = settled;
    bench.set(contacts);
    if (bounce == Time::zero()) return;
    for (const int sixteenths : {1, 3, 5, 8, 11, 16}) {
      bench.wait_until(start + bounce / 16 * sixteenths + bounce % 16 * sixteenths / 16);
      contacts = contacts.inverted();
      bench.set(contacts);
    }
  };
}

}  // namespace dispsim
