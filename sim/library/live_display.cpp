#include "sim/library/live_display.h"

#include <fmt/core.h>

#include <sstream>

#include "sim/parts/i2c_host.h"
#include "sim/reports/json.h"
#include "sim/reports/words.h"

namespace dispsim {
namespace {

// Spaces part the settings. So does a comma before a name, though a value may hold commas too.
Device::Settings parse_settings(std::string_view config) {
  Device::Settings settings;
  std::istringstream words{std::string(config)};
  for (std::string word; words >> word;) {
    std::istringstream pieces(word);
    bool follows_value = false;
    for (std::string piece; std::getline(pieces, piece, ','); follows_value = true) {
      if (const auto sides = split_assignment(piece)) {
        settings.push_back(*sides);
      } else if (follows_value) {
        settings.back().second += "," + piece;
      } else {
        throw InputError({"config"}, "expected NAME=VALUE, and found " + excerpt(word));
      }
    }
  }
  return settings;
}

std::string describe_failure(const Failure& failure) {
  std::string text = fmt::format("at {}: {}", format_time(failure.time), failure.what());
  for (const std::string& sentence : failure.details) text += "\n  " + sentence;
  return text;
}

std::string why_no_traffic(const LivePins& pins, Time duration) {
  if (duration == Time::zero()) return "time never moved";
  if (duration < std::chrono::nanoseconds{100})
    return "time moved by only " + format_time(duration);
  if (const Pin* strobe = pins.unknown_strobe())
    return strobe->name + " was unknown (x), so look for a register with no reset, or two drivers";
  return "check the wiring";
}

Models models_of(std::string_view name) {
  if (name.empty()) return Models::golden;
  return models_named({Value::Kind::plain, {"dispsim"}, std::string(name)});
}

}  // namespace

LiveDisplay::LiveDisplay(std::string_view chip, std::string_view config, std::string_view model,
                         const std::string& waves)
    : device_({"dispsim"}, chip, parse_settings(config), models_of(model), waves) {
  bench_.watch_panel(true);
  bench_.on_frame([this](Time time) {
    screen_.reset();
    if (news_ && !result_) news_->add_frame(time, screen());
  });
}

void LiveDisplay::need_to_be_running() const {
  if (result_) device_.refuse("this display has been finished");
  if (failure_) device_.refuse(describe_failure(*failure_));
}

template <typename Action>
void LiveDisplay::run(Action action, Levels pins) {
  need_to_be_running();
  try {
    pins_.flush(pins);
    action();
  } catch (const Failure& failure) {
    failure_ = failure;
    need_to_be_running();
  }
}

void LiveDisplay::advance_to(Time time) {
  if (time > bench_.now()) run([&] { bench_.advance_to(time); });
}

// Changes that are made at one time reach the chip together, so a read leaves them pending. Only a
// chip that its host clocks answers before time moves. It takes its clocks before its other pins,
// so handing over an edge early changes nothing.
std::uint64_t LiveDisplay::read(std::string_view pin) {
  const PinBits& bits = device_.pin(pin);
  const Pin& whole = *bits.pin;
  need_to_be_running();
  const Board& board = bench_.board();
  if (bench_.now() == Time::zero()) run([] {});  // these are starting levels, and no edges
  const Levels after = board.host_pins().apply(pins_.pending(), bench_.levels());
  if (board.clocking.host_clocked() && whole.output)
    run([] {}, whole.two_way() ? whole.starts_access.rises : board.clocking.host_clock);

  const auto [level, chip_drives] = bench_.reading(whole);
  const std::uint64_t from_host = whole.input ? after >> whole.input->shift : 0;
  return bits.select((level & chip_drives) | (from_host & ~chip_drives));
}

bool LiveDisplay::transfer(int address, std::span<const std::uint8_t> written,
                           std::span<std::uint8_t> read) {
  if (!bench_.board().stage)
    device_.refuse("this display has no I2C bus; an hd44780 has one with backpack=pcf8574");
  if (address < 0 || address > 0x7F) device_.refuse("an I2C address must lie between 0 and 0x7F");
  pins_.drive(PinSetting::release(i2c::kScl) | PinSetting::release(i2c::kSda));
  bool acknowledged = true;
  run([&] {
    i2c::Host bus(bench_, i2c::even_times(i2c::kStandardMode.period));
    const auto target = static_cast<std::uint8_t>(address);
    if (!written.empty() || read.empty()) acknowledged = bus.start(target, false);
    for (const std::uint8_t byte : written) acknowledged = acknowledged && bus.write(byte);
    if (!read.empty()) acknowledged = acknowledged && bus.start(target, true);
    for (std::size_t i = 0; acknowledged && i < read.size(); ++i)
      read[i] = bus.read(i + 1 == read.size());
    bus.stop();
  });
  return acknowledged;
}

void LiveDisplay::set_source(const Source& source) {
  constexpr std::size_t kMostSources = 100'000;  // a script that keeps starting threads has more
  const std::string key = join(source.lines, "\n") + "\n" + source.thread;
  if (!marks_.contains(key) && !source.lines.empty() && sources_.size() < kMostSources) {
    sources_.push_back(source);
    marks_[key] = -static_cast<int>(sources_.size());
    bench_.name_sources([this](int mark) { return sources_[static_cast<std::size_t>(-mark - 1)]; });
  }
  bench_.set_line(marks_.contains(key) ? marks_[key] : 0);
}

void LiveDisplay::name_signal(const std::string& pin, const std::string& signal) {
  signals_[device_.pin(pin).name()] = signal;
  bench_.name_signals(signals_);
}

void LiveDisplay::look() {
  run([&] { screen_ = bench_.look(); });
}

const Screen& LiveDisplay::screen() {
  if (!screen_) screen_ = bench_.screen();
  return *screen_;
}

const Findings& LiveDisplay::findings() {
  if (result_) return result_->findings;
  // At time 0 the pins are only given their starting levels.
  const bool has_edges = !failure_ && bench_.now() > Time::zero();
  return findings_ = bench_.findings(has_edges ? pins_.pending() : PinSetting{});
}

std::string LiveDisplay::news() {
  if (!news_) news_.emplace(bench_);
  if (!result_) news_->add_findings(bench_.log());
  return news_->take();
}

std::string LiveDisplay::finish(Ending ending) {
  if (result_) return "";
  if (!news_) news_.emplace(bench_);
  // The last look lies past the host's end, so its frames have no time that the host would know.
  Result& result = result_.emplace();
  result.duration = bench_.now();
  try {
    if (!failure_) {
      pins_.flush();
      bench_.set_line(0);
      bench_.end_run(ending);
      screen_ = bench_.look();
    }
  } catch (const Failure& failure) {
    failure_ = failure;
  }
  if (!failure_)
    bench_.need_traffic(host_failed_ ? "the script failed"
                                     : why_no_traffic(pins_, result.duration));
  result.failure = failure_;
  result.findings = bench_.findings();
  result.warnings = result.unjudged = bench_.unjudged();
  result.screen = screen();
  device_.finish(failure_.has_value());

  news_->add_last_screen(screen());
  news_->add_findings(bench_.log_with_open());
  std::string text = news_->take();
  for (const std::string& warning : result.warnings) text += "warning: " + warning + "\n";
  if (failure_) text += "failure " + describe_failure(*failure_) + "\n";
  const Findings& found = result.findings;
  if (found.first_cause && found.violations.counts.size() + found.hints.counts.size() > 1)
    text += fmt::format("first cause: {} at {}\n", found.first_cause->rule->name,
                        format_time(found.first_cause->time));
  text += report_summary(result, device_.models());
  if (!device_.config().is_default("power")) text.insert(text.size() - 1, "; power=settled");
  for (const auto& [rule, count] : result.findings.violations.counts)
    text += fmt::format("  {} of {}\n", count, rule);
  return text;
}

std::string LiveDisplay::json() const {
  if (!result_) device_.refuse("there is no result until the display has been finished");
  return report_json(device_.chip(), *result_);
}

}  // namespace dispsim
