#include "sim/avr/live.h"

#include <fmt/core.h>

#include <thread>

#include "sim/reports/words.h"

namespace dispsim::avr {
namespace {

using namespace std::chrono_literals;

constexpr Time kBetweenShows = 30ms;
constexpr Time kMostLag = 200ms;
constexpr int kSerialLines = 6;

std::string last_lines(const std::string& text) {
  constexpr std::size_t kMostBytes = 1000;
  std::string tail = text.substr(text.size() - std::min(text.size(), kMostBytes));
  while (std::ranges::count(tail, '\n') > kSerialLines) tail.erase(0, tail.find('\n') + 1);
  return tail;
}

}  // namespace

Live::Live(const FirmwareArguments& arguments, const PinNames& names, Serial& serial, Bench& bench,
           std::ostream& out)
    : arguments_(arguments),
      serial_(serial),
      bench_(bench),
      out_(out),
      buttons_(arguments.buttons, names, bench),
      terminal_(out) {
  bench_.watch_panel(true);
}

void Live::keep_up() {
  if (Terminal::is_interrupted()) throw Stopped{};
  bench_.watch_panel(true);
  buttons_.release_those_due();
  for (const std::string& key : terminal_.take_keys()) {
    if (!buttons_.press(key) && key.size() == 1) serial_.send(key);
  }

  const Clock::time_point now = Clock::now();
  if (now > power_on_ + bench_.now() + kMostLag) {
    lagged_at_ = now;
    power_on_ = now - bench_.now();
  }
  if (now >= next_show_) {
    next_show_ = now + kBetweenShows;
    show();
  }
  std::this_thread::sleep_until(power_on_ + bench_.now());
}

void Live::show() {
  const std::string drawing = bench_.panel().draw(bench_.screen());
  if (Terminal::can_redraw()) return terminal_.redraw(page(drawing));
  if (std::exchange(drawing_, drawing) != drawing)
    out_ << "screen at " << format_time(bench_.now()) << '\n' << drawing << std::flush;
}

std::string Live::page(const std::string& drawing) const {
  const bool lags = Clock::now() < lagged_at_ + 2s;
  std::string text = fmt::format(
      "{}  {:.1f} s{}\n{}", visible(std::filesystem::path(arguments_.file).filename().string()),
      std::chrono::duration<double>(bench_.now()).count(),
      !lags                                 ? ""
      : arguments_.models == Models::golden ? ", slower than real time"
                                            : ", slower than real time; try --model golden",
      drawing);
  if (bench_.screen().backlight == false) text += "The backlight is off.\n";
  if (!arguments_.buttons.empty())
    text += "Buttons: " + visible(join(arguments_.buttons, "  ")) + "\n";
  text += fmt::format("{} go to the serial port. Ctrl-C ends the run.\n",
                      arguments_.buttons.empty() ? "Keystrokes" : "Other keystrokes");
  if (const auto [count, latest] = bench_.count_violations(); count > 0) {
    text += fmt::format("{}; the last was {} at {}\n", counted(count, "violation"), latest->name(),
                        format_time(latest->time));
  }
  return text + report_serial(last_lines(serial_.received()));
}

}  // namespace dispsim::avr
