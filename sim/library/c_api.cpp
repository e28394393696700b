// <dispsim/dispsim.h>: checks the arguments, and turns exceptions into errors.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <sstream>

#include "dispsim/dispsim.h"
#include "sim/base/png.h"
#include "sim/library/live_display.h"

using namespace dispsim;

struct dispsim_display : LiveDisplay {
  using LiveDisplay::LiveDisplay;

  Bench& bench() { return device().bench(); }
  const char* lend(std::string text) { return (lent = std::move(text)).c_str(); }

  std::string lent;
};

namespace {

// It has no destructor, so that a call may still fail while the process exits.
thread_local std::array<char, 2048> last_error{};

template <typename Result, typename Call>
Result or_error(Result failed, Call call) noexcept {
  try {
    return call();
  } catch (const std::exception& error) {
    std::snprintf(last_error.data(), last_error.size(), "%s", error.what());
    return failed;
  }
}

template <typename Thing>
Thing* given(Thing* pointer) {
  if (pointer == nullptr) throw InputError({"dispsim"}, "an argument is NULL");
  return pointer;
}

template <typename Call>
std::int64_t number_from(dispsim_display* display, Call call) noexcept {
  return or_error<std::int64_t>(-1, [&] { return call(*given(display)); });
}

template <typename Call>
int status_of(dispsim_display* display, Call call) noexcept {
  return or_error(-1, [&] {
    call(*given(display));
    return 0;
  });
}

template <typename Call>
const char* text_from(dispsim_display* display, Call call) noexcept {
  return or_error<const char*>(nullptr, [&] { return given(display)->lend(call(*display)); });
}

PinSetting setting_of(Device& device, const char* pin, std::uint64_t high, std::uint64_t unknown,
                      std::uint64_t released) {
  const Field field = device.input(given(pin));
  released = field.with(released);
  unknown = field.with(unknown) & ~released;
  device.need_to_fit(high, pin);
  const Levels driven = field.mask() & ~unknown & ~released;
  return {field.mask(), driven, field.with(high) & driven, unknown};
}

std::string rows_of(dispsim_display& display, std::string_view entry, Strings Screen::*rows) {
  display.device().need_screen_entry(entry);
  return join(display.screen().*rows, "\n") + "\n";
}

std::int64_t pixel_of(dispsim_display& display, int x, int y) {
  const Screen& screen = display.screen();
  const bool colour = screen.picture.width() > 0;
  if (!colour) display.device().need_screen_entry("dots");
  const int width = colour ? screen.picture.width() : static_cast<int>(screen.dots[0].size());
  const int height = colour ? screen.picture.height() : static_cast<int>(screen.dots.size());
  if (x < 0 || x >= width || y < 0 || y >= height)
    display.device().refuse(fmt::format("{},{} is outside the {}x{} screen", x, y, width, height));
  if (colour) return screen.picture.at(x, y).number();
  return screen.dots[static_cast<std::size_t>(y)][static_cast<std::size_t>(x)] == '#' ? 1 : 0;
}

}  // namespace

const char* dispsim_error() { return last_error.data(); }

dispsim_display* dispsim_open(const char* chip, const char* config, const char* model,
                              const char* waves) {
  const auto or_empty = [](const char* text) { return text != nullptr ? text : ""; };
  return or_error<dispsim_display*>(nullptr, [&] {
    return new dispsim_display(given(chip), or_empty(config), or_empty(model), or_empty(waves));
  });
}

void dispsim_close(dispsim_display* display) { delete display; }

const char* dispsim_pins(dispsim_display* display) {
  return text_from(display, [](dispsim_display& it) {
    Strings names;
    for (const Pin& pin : it.bench().board().host_pins().pins()) {
      if (pin.input || pin.answers_host) names.push_back(pin.name);
    }
    return join(names, " ");
  });
}

int dispsim_pin(dispsim_display* display, const char* pin, dispsim_pin_info* info) {
  return status_of(display, [&](dispsim_display& it) {
    const PinBits& bits = it.device().pin(given(pin));
    *given(info) = {bits.width, bits.pin->input ? 1 : 0, bits.pin->output ? 1 : 0};
  });
}

int dispsim_drive(dispsim_display* display, const char* pin, uint64_t high, uint64_t unknown,
                  uint64_t released) {
  return status_of(display, [&](dispsim_display& it) {
    it.pins().drive(setting_of(it.device(), pin, high, unknown, released));
  });
}

int dispsim_read(dispsim_display* display, const char* pin, uint64_t* level) {
  return status_of(display, [&](dispsim_display& it) { *given(level) = it.read(given(pin)); });
}

int dispsim_output(dispsim_display* display, const char* pin, uint64_t* high, uint64_t* driven) {
  return status_of(display, [&](dispsim_display& it) {
    const PinBits& bits = it.device().pin(given(pin));
    const Reading reading = it.bench().reading(*bits.pin);
    *given(high) = bits.select(reading.level & reading.chip_drives);
    *given(driven) = bits.select(reading.chip_drives);
  });
}

int dispsim_observe(dispsim_display* display, const char* pin, uint64_t high, uint64_t unknown,
                    uint64_t floating) {
  return status_of(display, [&](dispsim_display& it) {
    it.pins().observe(setting_of(it.device(), pin, high, unknown, floating));
  });
}

int dispsim_i2c(dispsim_display* display, int address, const uint8_t* write, size_t write_size,
                uint8_t* read, size_t read_size) {
  return static_cast<int>(number_from(display, [&](dispsim_display& it) {
    return it.transfer(address, {write_size > 0 ? given(write) : write, write_size},
                       {read_size > 0 ? given(read) : read, read_size});
  }));
}

int64_t dispsim_now(dispsim_display* display) {
  return number_from(display, [](dispsim_display& it) { return it.bench().now().count(); });
}

int dispsim_advance_to(dispsim_display* display, int64_t time) {
  return status_of(display, [&](dispsim_display& it) { it.advance_to(Time{time}); });
}

int64_t dispsim_next_event(dispsim_display* display) {
  return number_from(display, [](dispsim_display& it) {
    return it.pins().next_event().value_or(Time{DISPSIM_NEVER}).count();
  });
}

int dispsim_look(dispsim_display* display) {
  return status_of(display, [](dispsim_display& it) { it.look(); });
}

int dispsim_watch(dispsim_display* display, int watched) {
  return status_of(display, [&](dispsim_display& it) { it.bench().watch_panel(watched != 0); });
}

const char* dispsim_text(dispsim_display* display) {
  return text_from(display, [](dispsim_display& it) { return rows_of(it, "text", &Screen::text); });
}

const char* dispsim_dots(dispsim_display* display) {
  return text_from(display, [](dispsim_display& it) { return rows_of(it, "dots", &Screen::dots); });
}

int dispsim_segments(dispsim_display* display, uint8_t* digits, size_t size) {
  return static_cast<int>(number_from(display, [&](dispsim_display& it) {
    it.device().need_screen_entry("segments");
    const std::vector<std::uint8_t>& segments = it.screen().segments;
    if (size > 0) std::copy_n(segments.begin(), std::min(size, segments.size()), given(digits));
    return std::ssize(segments);
  }));
}

int32_t dispsim_pixel(dispsim_display* display, int x, int y) {
  return static_cast<int32_t>(
      number_from(display, [&](dispsim_display& it) { return pixel_of(it, x, y); }));
}

int dispsim_save_png(dispsim_display* display, const char* file) {
  return status_of(display, [&](dispsim_display& it) {
    write_png(it.bench().panel().picture(it.screen()), given(file));
  });
}

int dispsim_finding(dispsim_display* display, int kind, size_t index, dispsim_finding_info* info) {
  return static_cast<int>(number_from(display, [&](dispsim_display& it) {
    if (kind != DISPSIM_VIOLATION && kind != DISPSIM_HINT)
      it.device().refuse("a finding's kind is DISPSIM_VIOLATION or DISPSIM_HINT");
    const Findings& findings = it.findings();
    const auto& kept = (kind == DISPSIM_HINT ? findings.hints : findings.violations).kept;
    if (index >= kept.size()) return false;
    const Finding& finding = kept[index];
    *given(info) = {finding.rule->name.data(), finding.time.count(), finding.message.c_str(),
                    it.lend(one_line(finding))};
    return true;
  }));
}

int dispsim_judged(dispsim_display* display) {
  return static_cast<int>(number_from(
      display, [](dispsim_display& it) { return it.bench().log().operation_count() > 0; }));
}

const char* dispsim_news(dispsim_display* display, int64_t* violations) {
  return text_from(display, [&](dispsim_display& it) {
    std::string news = it.news();
    if (violations != nullptr)
      *violations = static_cast<int64_t>(it.bench().count_violations().count);
    return news;
  });
}

const char* dispsim_finish(dispsim_display* display) {
  return text_from(display, [](dispsim_display& it) { return it.finish(Ending::fell_silent); });
}

const char* dispsim_stop(dispsim_display* display) {
  return text_from(display, [](dispsim_display& it) { return it.finish(Ending::stopped); });
}

const char* dispsim_json(dispsim_display* display) {
  return text_from(display, [](dispsim_display& it) { return it.json(); });
}

// These serve the Python package alone, and are no part of the public API.
#pragma GCC visibility push(default)
extern "C" {

// Each of `lines` ends in a newline.
int dispsim_script_at(dispsim_display* display, const char* lines, const char* thread) {
  return status_of(display, [&](dispsim_display& it) {
    Source source{{}, given(thread)};
    std::istringstream text(given(lines));
    for (std::string line; std::getline(text, line);) source.lines.push_back(line);
    it.set_source(source);
  });
}

int dispsim_script_wire(dispsim_display* display, const char* pin, const char* gpio) {
  return status_of(display, [&](dispsim_display& it) { it.name_signal(given(pin), given(gpio)); });
}

int dispsim_script_failed(dispsim_display* display) {
  return status_of(display, [](dispsim_display& it) { it.host_failed(); });
}
}
#pragma GCC visibility pop
