#include "sim/hdl/model.h"

#include <algorithm>
#include <cctype>
#include <climits>
#include <sstream>
#include <utility>

namespace dispsim::hdl {
namespace {

// Far less than a frame, and enough to spare a busy bus the work.
constexpr std::int64_t kTextInterval = 20'000;

bool mentions(std::string config, const std::string& setting) {
  for (char& c : config) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return config.find(setting) != std::string::npos;
}

std::uint64_t low_bits(int width) { return (std::uint64_t{1} << std::clamp(width, 0, 32)) - 1; }

}  // namespace

Model::Model(const Instance& instance, Print print)
    : name_(instance.name),
      print_(std::move(print)),
      display_(dispsim_open(instance.chip.c_str(), instance.config.c_str(), instance.model.c_str(),
                            instance.waves.c_str()),
               dispsim_close),
      advice_(instance.host_hertz > 0, mentions(instance.config, "power=settled")) {
  if (!check(display_ != nullptr)) return;
  has_text_ = dispsim_text(display_.get()) != nullptr;
  dispsim_news(display_.get(), nullptr);

  std::istringstream words(instance.ports);
  for (std::string word; words >> word;) add_port(word, instance.config);
  if (instance.host_hertz < 0 || instance.host_hertz > HostClock::kFastestHertz) {
    fail("HOST_HZ must lie between 0 and " + std::to_string(HostClock::kFastestHertz));
  } else if (instance.host_hertz > 0) {
    clock_.emplace(instance.host_hertz);
    parameters_ += "; HOST_HZ=" + std::to_string(instance.host_hertz);
  }
}

void Model::add_port(const std::string& word, const std::string& config) {
  const std::size_t mark = word.find_first_of(":/");
  const std::string name = word.substr(0, mark);
  const std::string rest = mark == std::string::npos ? "" : word.substr(mark + 1);
  const bool is_bus = !rest.empty() && word[mark] == ':';
  const int width = is_bus ? std::atoi(rest.c_str()) : 1;
  for (Port& above : ports_) above.shift += width;
  if (!is_bus && !rest.empty() && mentions(config, rest + "=")) return;

  Port port{name, name, 0, low_bits(width), dispsim_pin_info{}};
  if (dispsim_pin(display_.get(), name.c_str(), &*port.info) < 0) port.info.reset();
  if (port.info && port.info->width != width) {
    if (width != 4) return fail(name + "_BITS must be 4 or 8");
    port.pin += "[7:4]";
    parameters_ += "; " + name + "_BITS=4";
  }
  ports_.push_back(port);
}

void Model::step(std::int64_t now, const Nets& nets) {
  const std::uint64_t changed =
      (nets.high ^ nets_.high) | (nets.unknown ^ nets_.unknown) | (nets.floating ^ nets_.floating);
  now_ = now = clock_ ? clock_->follow(nets.host_clk) : now;
  if (clock_ && changed == 0 && now < next_event_) return;
  next_event_ = DISPSIM_NEVER;
  if (failed_ || finished_) return;
  if (!check(dispsim_advance_to(display_.get(), now) == 0)) return;
  for (const Port& port : ports_) {
    if ((changed >> port.shift & port.mask) != 0) observe(port, nets);
  }
  nets_ = nets;
  if (failed_) return;
  take_outputs();

  std::int64_t violations = 0;
  const char* news = dispsim_news(display_.get(), &violations);
  if (!check(news != nullptr)) return;
  const std::string entries = news;  // since the next call ends its life
  if (violations > 0 && violations_ == 0) advise_on_first_violation();
  if (!entries.empty()) say(entries);
  judged_ = judged_ || dispsim_judged(display_.get()) > 0;
  violations_ = static_cast<int>(std::min<std::int64_t>(violations, INT_MAX));
  if (has_text_ && now >= text_due_) take_text();
  next_event_ = dispsim_next_event(display_.get());
}

void Model::observe(const Port& port, const Nets& nets) {
  const auto bits = [&](std::uint64_t all) { return all >> port.shift & port.mask; };
  if (port.pin == "DB") advice_.watch_bus(bits(~(nets.high | nets.unknown | nets.floating)));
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

void Model::advise_on_first_violation() {
  dispsim_finding_info first{};
  if (dispsim_finding(display_.get(), DISPSIM_VIOLATION, 0, &first) > 0)
    say(advice_.on_violation(first.rule, first.time));
}

std::optional<std::int64_t> Model::book_wake() {
  while (!wakes_.empty() && wakes_.back() <= now_) wakes_.pop_back();
  if (next_event() >= (wakes_.empty() ? DISPSIM_NEVER : wakes_.back())) return std::nullopt;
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
  if (!clock_) now_ = std::max(now_, now);
  dispsim_advance_to(display_.get(), now_);  // the summary tells of a failure
  if (violations_ == 0) advise_on_first_violation();
  const char* last_news = dispsim_finish(display_.get());
  if (!check(last_news != nullptr)) return;
  std::string entries = last_news;
  if (dispsim_judged(display_.get()) == 0) say(advice_.on_no_traffic(now_));

  // The summary is the last entry.
  std::size_t end = entries.size() - 1;
  while (entries[entries.rfind('\n', end - 1) + 1] == ' ') end = entries.rfind('\n', end - 1);
  say(entries.insert(end, parameters_));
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
