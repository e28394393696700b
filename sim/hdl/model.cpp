#include "sim/hdl/model.h"

#include <algorithm>
#include <climits>
#include <sstream>
#include <utility>

namespace dispsim::hdl {
namespace {

// Far less than a frame, and enough to spare a busy bus the work.
constexpr std::int64_t kTextInterval = 20'000;

}  // namespace

Model::Model(const Instance& instance, Print print)
    : name_(instance.name),
      print_(std::move(print)),
      display_(dispsim_open(instance.chip.c_str(), instance.config.c_str(), instance.model.c_str(),
                            instance.waves.c_str()),
               dispsim_close) {
  if (!check(display_ != nullptr)) return;
  has_text_ = dispsim_text(display_.get()) != nullptr;
  dispsim_news(display_.get(), nullptr);

  std::istringstream words(instance.ports);
  for (std::string word; words >> word;) {
    const std::size_t colon = word.find(':');
    const int width = colon == std::string::npos ? 1 : std::atoi(word.c_str() + colon + 1);
    for (Port& above : ports_) above.shift += width;
    Port port{word.substr(0, colon), 0, (std::uint64_t{1} << width) - 1, dispsim_pin_info{}};
    if (dispsim_pin(display_.get(), port.pin.c_str(), &*port.info) < 0) port.info.reset();
    ports_.push_back(port);
  }
}

void Model::step(std::int64_t now, const Nets& nets) {
  next_event_ = DISPSIM_NEVER;
  if (failed_ || finished_) return;
  now_ = now;
  if (!check(dispsim_advance_to(display_.get(), now) == 0)) return;
  const std::uint64_t changed =
      (nets.high ^ nets_.high) | (nets.unknown ^ nets_.unknown) | (nets.floating ^ nets_.floating);
  for (const Port& port : ports_) {
    if ((changed >> port.shift & port.mask) != 0) observe(port, nets);
  }
  nets_ = nets;
  if (failed_) return;
  take_outputs();

  std::int64_t violations = 0;
  const char* news = dispsim_news(display_.get(), &violations);
  if (!check(news != nullptr)) return;
  if (*news != '\0') say(news);
  violations_ = static_cast<int>(std::min<std::int64_t>(violations, INT_MAX));
  if (has_text_ && now >= text_due_) take_text();
  next_event_ = dispsim_next_event(display_.get());
}

void Model::observe(const Port& port, const Nets& nets) {
  const auto bits = [&](std::uint64_t all) { return all >> port.shift & port.mask; };
  if (port.info && port.info->is_input != 0) {
    check(dispsim_observe(display_.get(), port.pin.c_str(), bits(nets.high), bits(nets.unknown),
                          bits(nets.floating)) == 0);
  } else if (!port.info && now_ > 0 &&
             bits(nets.unknown | nets.floating | nets_.unknown | nets_.floating) == 0) {
    fail("the bench moves " + port.pin + ", but with this CONFIG the pins are " +
         dispsim_pins(display_.get()));
  }
}

void Model::take_outputs() {
  levels_ = driven_ = 0;
  for (const Port& port : ports_) {
    if (!port.is_output()) continue;
    std::uint64_t high = 0;
    std::uint64_t driven = 0;
    dispsim_output(display_.get(), port.pin.c_str(), &high, &driven);
    levels_ |= high << port.shift;
    driven_ |= driven << port.shift;
  }
}

void Model::take_text() {
  text_due_ = now_ + kTextInterval;
  const char* rows = dispsim_text(display_.get());
  if (!check(rows != nullptr)) return;
  text_.clear();
  for (const char c : std::string_view(rows)) {
    if (c == '\n') text_.erase(text_.find_last_not_of(' ') + 1);
    text_ += c;
  }
  text_.erase(text_.find_last_not_of('\n') + 1);
}

std::optional<std::int64_t> Model::book_wake() {
  while (!wakes_.empty() && wakes_.back() <= now_) wakes_.pop_back();
  if (next_event_ >= (wakes_.empty() ? DISPSIM_NEVER : wakes_.back())) return std::nullopt;
  return wakes_.emplace_back(next_event_);
}

int Model::pixel(int x, int y) {
  if (failed_) return 0;
  const int colour = dispsim_pixel(display_.get(), x, y);
  return check(colour >= 0) ? colour : 0;
}

void Model::save_png(const std::string& file) {
  if (!failed_) check(dispsim_save_png(display_.get(), file.c_str()) == 0);
}

void Model::finish(std::int64_t now) {
  if (std::exchange(finished_, true) || failed_) return;
  dispsim_advance_to(display_.get(), now);  // the summary tells of a failure
  const char* summary = dispsim_finish(display_.get());
  if (check(summary != nullptr)) say(summary);
}

void Model::say(const std::string& entries) const {
  std::istringstream lines(entries);
  for (std::string line; std::getline(lines, line);)
    print_((line.starts_with(' ') ? "" : name_ + ": ") + line + "\n");
}

bool Model::check(bool succeeded) {
  if (!succeeded) fail(dispsim_error());
  return succeeded;
}

void Model::fail(std::string cause) {
  if (std::exchange(failed_, true)) return;
  constexpr std::string_view kLibrary = "dispsim: ";
  if (cause.starts_with(kLibrary)) cause.erase(0, kLibrary.size());
  if (display_) {
    if (const char* news = dispsim_news(display_.get(), nullptr)) say(news);
    dispsim_finish(display_.get());  // for the waves, since the simulator may abort
  }
  say("error: " + cause);
}

}  // namespace dispsim::hdl
