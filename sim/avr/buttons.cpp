#include "sim/avr/buttons.h"

#include "sim/cli/commands.h"
#include "sim/vectors/firmware_steps.h"

namespace dispsim::avr {
namespace {

constexpr Time kHeldFor = std::chrono::milliseconds{200};

std::string key_named(const Value& name) {
  if (name.text().size() == 1) return name.text();
  const Choices<const char*> keys{{"up", "up"},       {"down", "down"}, {"left", "left"},
                                  {"right", "right"}, {"enter", "\n"},  {"space", " "},
                                  {"tab", "\t"}};
  return name.choice("keystroke", keys);
}

}  // namespace

Buttons::Buttons(const Strings& choices, const PinNames& names, Bench& bench) : bench_(bench) {
  for (const std::string& choice : choices) {
    const Value key = option_value("--button " + choice, choice.substr(0, choice.find('=', 1)));
    if (key.text().size() + 1 >= choice.size())
      key.fail("expected KEYSTROKE=PIN, such as b=2 or up=A0:144");
    const Button button = make_button(choice, choice.substr(key.text().size() + 1), names);
    if (!buttons_.emplace(key_named(key), button).second)
      key.fail("that keystroke has two buttons");
    button.release(bench_);
  }
}

Buttons::Button Buttons::make_button(const std::string& choice, const std::string& target,
                                     const PinNames& names) const {
  const auto word = [&](const std::string& text) {
    return option_value("--button " + choice, text);
  };
  const std::size_t colon = target.find(':');
  const Value pin = word(target.substr(0, colon));
  const auto step = [&](Action (*compile)(const Value&), const std::string& level) {
    return compile(Value(pin.place(), std::vector<Value::Entry>{{pin, word(level)}}));
  };
  if (colon != std::string::npos && names.is_analog(pin.text()))
    return {pin.text(), step(compile_analog, target.substr(colon + 1)), step(compile_analog, "5V")};

  // The SED1520 has a pin A0, but no keys.
  const auto own = bench_.board().host_pins().find(pin.text());
  if (colon == std::string::npos && own && own->pin->input && own->pin->use == PinUse::optional &&
      own->width == 1) {
    const auto set = [field = own->input()](bool level) {
      return [=](Bench& bench) { bench.set(PinSetting::to(field, level ? 1 : 0)); };
    };
    const bool rests_high = own->select(own->pin->idle) != 0;
    return {pin.text(), set(!rests_high), set(rests_high)};
  }
  return {pin.text(),
          step(compile_port, colon == std::string::npos ? "0" : target.substr(colon + 1)),
          step(compile_port, "z")};
}

bool Buttons::press(const std::string& key) {
  const auto pressed = buttons_.find(key);
  if (pressed == buttons_.end()) return false;
  for (auto& [other_key, other] : buttons_) {
    if (other.pin == pressed->second.pin) other.down_until.reset();
  }
  pressed->second.press(bench_);
  pressed->second.down_until = bench_.now() + kHeldFor;
  return true;
}

void Buttons::release_those_due() {
  for (auto& [key, button] : buttons_) {
    if (!button.down_until || bench_.now() < *button.down_until) continue;
    button.down_until.reset();
    button.release(bench_);
  }
}

}  // namespace dispsim::avr
