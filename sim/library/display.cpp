#include "dispsim/display.h"

#include "sim/base/png.h"
#include "sim/library/device.h"

namespace dispsim {

struct Display::Parts {
  Parts(std::string_view chip, const std::map<std::string, std::string>& config,
        const DisplayOptions& options)
      : device({"dispsim::Display"}, chip, {config.begin(), config.end()},
               options.rtl ? Models::both : Models::golden, options.waves),
        pin_time(options.pin_time) {
    if (pin_time < Time::zero()) device.refuse("pin_time is negative");
  }

  Screen look(std::string_view entry) {
    device.need_screen_entry(entry);
    return bench.look();
  }

  Device device;
  Bench& bench = device.bench();
  Time pin_time;
};

Display::Display(std::string_view chip, const std::map<std::string, std::string>& config,
                 const DisplayOptions& options)
    : parts_(std::make_unique<Parts>(chip, config, options)) {}

Display::Display(Display&& other) noexcept = default;
Display& Display::operator=(Display&& other) noexcept = default;
Display::~Display() = default;

void Display::set(std::string_view pin, std::uint64_t level) {
  const Field field = parts_->device.input(pin);
  // As in gpio_write(pin, byte & 0x80), any level but 0 is high on a single pin.
  if (field.width == 1) level = level != 0 ? 1 : 0;
  parts_->device.need_to_fit(level, pin);
  parts_->bench.set(PinSetting::to(field, level));
  wait(parts_->pin_time);
}

void Display::release(std::string_view pin) {
  parts_->bench.set(PinSetting::release(parts_->device.input(pin)));
  wait(parts_->pin_time);
}

std::uint64_t Display::get(std::string_view pin) {
  const PinBits& bits = parts_->device.pin(pin);
  const std::uint64_t level = bits.select(parts_->bench.read(*bits.pin));
  wait(parts_->pin_time);
  return level;
}

void Display::wait(std::chrono::nanoseconds time) {
  if (time < Time::zero() || time > kLongestTime)
    parts_->device.refuse("a wait must lie between 0 and 100 years");
  parts_->bench.wait(time);
}

std::chrono::nanoseconds Display::now() const { return parts_->bench.now(); }

std::vector<std::string> Display::text() { return parts_->look("text").text; }
std::vector<std::string> Display::dots() { return parts_->look("dots").dots; }
std::vector<std::uint8_t> Display::segments() { return parts_->look("segments").segments; }

void Display::save_png(const std::string& file) {
  const Screen screen = parts_->bench.look();
  write_png(parts_->bench.panel().picture(screen), file);
}

std::vector<std::string> Display::violations() const {
  Strings lines;
  const Findings findings = parts_->bench.findings();
  for (const Finding& finding : findings.violations.kept) lines.push_back(one_line(finding));
  return lines;
}

}  // namespace dispsim
