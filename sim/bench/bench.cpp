#include "sim/bench/bench.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace dispsim {
namespace {

using namespace std::chrono_literals;

constexpr Time kProgressInterval = 20ms;
constexpr Time kWavesAfterFailure = 20us;

std::string format_output(const Pin& pin, std::uint64_t word) {
  const std::string bits = output_bits(pin, word);
  if (bits.find('z') == std::string::npos)
    return format_level(word & low_bits(pin.width), pin.width);
  return bits.find_first_not_of('z') == std::string::npos ? "z" : "0b" + bits;
}

std::string describe(const Mismatch& mismatch) {
  const Pin& pin = *mismatch.pin;
  return fmt::format("mismatch on {}: the RTL has {}, the golden model {}",
                     PinBits{&pin, 0, pin.width}.name(), format_output(pin, mismatch.rtl),
                     format_output(pin, mismatch.golden));
}

}  // namespace

Bench::Bench(const Chip& chip, const Board& board, BenchOptions options)
    : chip_(chip),
      board_(board),
      options_(std::move(options)),
      levels_(board.pinout().idle()),
      driven_(board.pinout().inputs() & ~board.pinout().two_way()) {}

void Bench::make_parts() {
  waves_.reset();
  panel_ = board_.make_panel(findings_);
  referee_.emplace(board_, levels_, findings_);
  if (board_.clocking().host_clock == 0)
    sampler_.emplace(board_.strobes(), board_.clocking().hold_off(), levels_);
  if (options_.models != Models::rtl) golden_ = board_.make_golden(levels_);
  if (options_.models != Models::golden)
    core_ = board_.make_core(levels_, options_.waves.has_value());
  if (options_.waves) {
    waves_ = std::make_unique<Waves>(*options_.waves, chip_.name, board_.pinout(), core_.get(),
                                     golden_ != nullptr);
  }
  if (findings_.from_capture && waits_for_capture()) waves_->start_at(began_);
  lockstep_.emplace(board_, Lockstep::Parts{core_.get(), golden_.get(), panel_.get(), waves_.get()},
                    levels_, options_.every_cycle);
  record_host();
}

void Bench::rethrow_as_failure() {
  try {
    throw;
  } catch (const PanelFault& fault) {
    stop(Failure::Kind::panel, fault.what());
  } catch (const Mismatch& mismatch) {
    if (waves_) waves_->set_mismatch();
    stop(Failure::Kind::mismatch, describe(mismatch));
  }
}

void Bench::stop(Failure::Kind kind, const std::string& message) {
  now_ = std::max(now_, lockstep_->time());
  findings_.now = now_ - origin_;
  record_host();
  throw Failure(kind, findings_.now, step(), message);
}

void Bench::begin(const Step& step) {
  step_name_ = step.name;
  findings_.place = step.place;
}

void Bench::set(Drive drive) {
  const Levels before = apply(drive);
  if (now_ == Time::zero()) {
    lockstep_.reset();  // these are the starting levels
    return;
  }
  change_pins(before);
  record_host();
}

void Bench::record_host() {
  if (!waves_) return;
  if (std::exchange(operations_recorded_, findings_.operation_count) < findings_.operation_count) {
    waves_->set_operation(findings_.recent().back().text());
  }
  waves_->set_host(levels_, driven_);
  waves_->sample(now_, lockstep_->rtl(), lockstep_->golden());
}

void Bench::wait_until(Time time) {
  if (time >= plain_until_ || unsampled_ || time >= deadline()) return run_until(time);
  if (time > now_) pass_time(time);
}

void Bench::run_peer(Time time) {
  const Step outer = step();
  Peer* peer = std::exchange(peer_, nullptr);
  peer->run_until(time);
  attach(peer);
  begin(outer);
}

void Bench::run_until(Time time) {
  if (time > kLongestTime) {
    throw InputError(findings_.place, "the run is past the limit of 100 years of simulated time");
  }
  if (peer_ != nullptr) run_peer(time);
  power_on();
  while (now_ < time) {
    // Stop wherever the waves begin, and often enough to show progress while clocks are being run.
    Time until = std::min(time, deadline());
    const bool before_waves = waves_ && now_ < waves_->from();
    const bool clocked = board_.clocking().host_clock == 0 && (core_ || (waves_ && !before_waves));
    if (clocked) until = std::min(until, now_ + kProgressInterval);
    if (before_waves) until = std::min(until, std::max(waves_->from() - 1ns, now_ + 1ns));
    if (unsampled_) until = sample_pins(until);

    pass_time(until);
    if (now_ >= deadline()) {
      referee_->checker().deadline_passed();
      record_host();
    }
    if (before_waves) record_host();
    if (now_ >= next_progress_) {
      next_progress_ = std::min(now_ + kProgressInterval, kLongestTime);
      if (!waves_ && peer_ == nullptr) plain_until_ = next_progress_;
      show_progress();
    }
  }
}

// Samples the pins for the coming clock, if that comes by `until`. Returns how far time may pass.
Time Bench::sample_pins(Time until) {
  const Clocking& clocking = board_.clocking();
  const std::uint64_t clock = clocking.clock_at(now_) + 1;
  if (clocking.clock_at(until) < clock) return until;
  if (sampler_->sample(clock, levels_)) {
    lockstep_->set_seen(sampler_->seen(), sampler_->held_until());
    referee_->chips_saw(sampler_->seen());
    record_host();
  }
  unsampled_ = sampler_->pending(levels_);
  return unsampled_ ? clocking.time_of_clock(clock) : std::min(until, deadline());
}

void Bench::catch_up() {
  if (lockstep_ && sampler_)
    referee_->catch_up(*sampler_, board_.clocking().clock_at(now_) + 1, levels_);
}

void Bench::show_progress() const {
  if (options_.progress) options_.progress(now_);
}

void Bench::announce(Time waits, const Place& place) const {
  constexpr double kClocksASecond = 5e6;  // roughly, on a slow machine
  constexpr double kWorthSaying = 600;    // seconds
  const Clocking& clocking = board_.clocking();
  const bool rtl = options_.models != Models::golden;
  if (!options_.warn || clocking.host_clock != 0 || !(rtl || options_.waves)) return;

  const std::uint64_t clock_hertz =
      rtl && options_.every_cycle ? clocking.clock_hertz : clocking.clocks_run_a_second();
  const double seconds = std::chrono::duration<double>(waits).count() *
                         static_cast<double>(clock_hertz) / kClocksASecond;
  if (seconds < kWorthSaying) return;
  const std::string estimate = seconds < 7200      ? fmt::format("{:.0f} minutes", seconds / 60)
                               : seconds < 172'800 ? fmt::format("{:.0f} hours", seconds / 3600)
                                                   : fmt::format("{:.0f} days", seconds / 86'400);
  options_.warn(fmt::format(
      "{}: waiting {} will take roughly {}; --model golden, without --waves, crosses it at once",
      place.str(), format_time(waits), estimate));
}

// The pin's level, and which of its bits the chip drives.
std::pair<std::uint64_t, std::uint64_t> Bench::on_wire(const Pin& pin,
                                                       const Outputs& outputs) const {
  const std::uint64_t word = pin.output ? outputs[*pin.output] : 0;
  const std::uint64_t drives = pin.two_way() ? word >> kEnableShift
                               : pin.output  ? low_bits(pin.width)
                                             : 0;
  const std::uint64_t from_host = pin.input ? levels_ >> pin.input->shift : 0;
  return {((word & drives) | (from_host & ~drives)) & low_bits(pin.width), drives};
}

std::uint64_t Bench::read(const Pin& pin) {
  power_on();
  return on_wire(pin, core_ ? *lockstep_->rtl() : *lockstep_->golden()).first;
}

std::vector<Reading> Bench::read_each_model(const PinBits& bits) {
  power_on();
  std::vector<Reading> readings;
  for (const auto& [model, outputs] :
       {std::pair{"RTL", lockstep_->rtl()}, std::pair{"golden model", lockstep_->golden()}}) {
    if (outputs == nullptr) continue;
    const auto [level, drives] = on_wire(*bits.pin, *outputs);
    readings.push_back({model, bits.select(level), bits.select(drives)});
  }
  return readings;
}

Screen Bench::look() {
  looking_ = true;
  wait(board_.times().frame);
  looking_ = false;
  return screen();
}

Screen Bench::screen() {
  power_on();
  Screen screen = panel_->screen();
  referee_->checker().annotate(screen, now_);
  return screen;
}

void Bench::fail(const std::string& message) const {
  throw Failure(Failure::Kind::expectation, now_ - origin_, step(), message);
}

void Bench::expect(std::string_view what, std::optional<std::uint64_t> wanted, std::uint64_t got,
                   int width) const {
  if (!wanted || *wanted == got) return;
  fail(fmt::format("{}: wanted {}, got {}", what, format_level(*wanted, width),
                   format_level(got, width)));
}

void Bench::begin_capture(Levels levels, Time sample_period, Time start) {
  const Levels inputs = board_.pinout().inputs();
  findings_.from_capture = true;
  unknown_driver_ = board_.pinout().two_way();
  if (now_ > Time::zero()) {
    catch_up();
    referee_->checker().begin_capture();
  }
  set({inputs, inputs, levels});
  power_on();
  catch_up();
  referee_->checker().begin_capture();
  findings_.sample_period = sample_period;
  findings_.now = start;
  findings_.on_operation = options_.operations;
  findings_.operation_count = 0;
  began_ = now_;
  origin_ = now_ - start;
  if (waits_for_capture()) waves_->start_at(began_);
  record_host();
}

void Bench::finish(bool failed) {
  power_on();
  if (!waves_) return;
  Time end = now_;
  if (failed) {
    end += kWavesAfterFailure;
    lockstep_->stop_checking();
    lockstep_->run_until(end, false);
  }
  waves_->finish(end);
}

}  // namespace dispsim
