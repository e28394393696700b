#include "sim/engine/simulation.h"

#include <algorithm>

#include "sim/engine/mismatch.h"
#include "sim/engine/verilated_core.h"

namespace dispsim {
namespace {

using namespace std::chrono_literals;

constexpr Time kProgressInterval = 20ms;
constexpr Time kWavesAfterFailure = 20us;

}  // namespace

Simulation::Simulation(const Board& board, SimulationOptions options)
    : board_(board), options_(std::move(options)), aside_{options_.allowed, {}} {
  context_.power_settled = lead_ > Time::zero();
  only_host_clocks_ =
      board.clocking.host_clocked() && !board.stage && !options_.waves && !context_.power_settled;
  observed_ = options_.waves.has_value();
  power_on(HostLevels::idle(board.stage ? board.stage->board.pinout : board.pinout));
}

void Simulation::power_on(const HostLevels& host) {
  waves_.reset();
  tracing_ = false;
  panel_ = board_.make_panel();
  panel_->on_frame([this] { finish_frame(); });

  RunningBoard::Options options{options_.models,
                                {false, options_.own_cores, options_.random_state},
                                {options_.every_cycle, options_.latency}};
  if (options_.listen_to_host) options.listener = options_.listen_to_host(host.levels);
  HostLevels at_display = host;
  if (board_.stage) {
    links_.emplace(board_);
    stage_ = std::make_unique<RunningBoard>(board_.stage->board, host, options, nullptr);
    options.listener = {};
    at_display = HostLevels::idle(board_.pinout).after(links_->to_display(*stage_), board_.pinout);
  }
  options.core.traced = options_.waves.has_value();
  display_ = std::make_unique<RunningBoard>(board_, at_display, options, panel_.get());
  front_ = stage_ ? stage_.get() : display_.get();

  watch_panel(watched_);
  latest_frame_ = take_snapshot(now_);
  if (options_.waves) open_waves();
}

void Simulation::open_waves() {
  WaveOptions options = *options_.waves;
  options.origin = lead_;
  options.from += lead_;
  options.to += lead_;
  waves_ = std::make_unique<Waves>(options, *display_, stage_.get());
  if (context_.from_capture) waves_->start_capture_at(began_);
  record(now_);
}

void Simulation::set_starting_levels(PinSetting setting) {
  const HostLevels host = front_->host().after(setting, board_.host_pins());
  if (host != front_->host()) power_on(host);
}

void Simulation::run_to_host_time(Time time) {
  if (time > kLongestTime)
    throw InputError(context_.place, "the run is past the limit of 100 years of simulated time");
  if (time <= now()) return;
  if (now_ < lead_) {
    const bool watched = watched_;
    watch_panel(false);
    run_to(lead_);
    watch_panel(watched);
  }
  run_to(lead_ + time);
}

void Simulation::run_to(Time time) {
  while (now_ < time) {
    if (put_off_ && now_ >= end_of_waves()) throw Failure(*put_off_);
    try {
      run_slice(end_of_slice(time));
    } catch (...) {
      rethrow_as_failure();
    }
    if (now_ >= next_progress_) {
      next_progress_ = now_ + kProgressInterval;
      if (options_.progress) options_.progress(now());
    }
  }
}

// Time passes in slices, within which nothing happens but the models' own clocks.
[[gnu::always_inline]] inline Time Simulation::end_of_slice(Time until) {
  const bool runs_clocks = options_.models != Models::golden || watched_ || tracing_;
  if (runs_clocks && !board_.clocking.host_clocked())
    until = std::min(until, now_ + kProgressInterval);
  if (waves_ && now_ < waves_->from())
    until = std::min(until, std::max(waves_->from() - 1ns, now_ + 1ns));
  if (waves_ && now_ <= waves_->to())
    until = std::min(until, std::max(waves_->from(), now_) + kProgressInterval);
  if (put_off_) until = std::min(until, end_of_waves());
  until = std::min(until, deadline());
  if (stage_) {
    until = stage_->next_answer(now_, until).value_or(until);
    until = display_->next_answer(now_, until).value_or(until);
    until = stage_->prepare(now_, until, report());
  }
  return display_->prepare(now_, until, report());
}

[[gnu::always_inline]] inline void Simulation::run_slice(Time until) {
  if (observed_ || tracing_) {
    record(now_);  // with any operation that the sampling has shown
    const bool traces =
        !pin_listeners_.empty() || (waves_ && until >= waves_->from() && now_ <= waves_->to());
    if (std::exchange(tracing_, traces) != traces) {
      const std::function<void(Time)> tracer = [this](Time time) { sample(time); };
      display_->lockstep().set_tracer(traces ? tracer : nullptr);
    }
  }
  if (stage_) stage_->lockstep().run_until(until);
  display_->lockstep().run_until(until);
  now_ = until;
  date_findings();

  if (now_ >= deadline()) pass_deadlines();
  if (stage_ && links_->moved(*stage_, *display_)) exchange_pins();
  if (observed_) record(now_);
}

inline Time Simulation::deadline() const {
  return std::min(display_->referee().deadline(), front_->referee().deadline());
}

void Simulation::pass_deadlines() {
  for (RunningBoard* each : {display_.get(), stage_.get()}) {
    if (each == nullptr || now_ < each->referee().deadline()) continue;
    each->referee().deadline_passed(now_, report());
  }
}

void Simulation::exchange_pins() {
  const auto give = [this](RunningBoard& unit, const PinSetting& setting) {
    if (unit.host().after(setting, unit.board().pinout) != unit.host())
      unit.set(setting, now_, report());
  };
  give(*display_, links_->to_display(*stage_));
  give(*stage_, links_->to_stage(*display_));
}

void Simulation::rethrow_as_failure() {
  const auto failure = [this](Failure::Kind kind, const std::string& message) {
    now_ = std::max({now_, display_->lockstep().time(), front_->lockstep().time()});
    date_findings();
    if (waves_) record(now_);
    return Failure(kind, now_ - origin_, step(), message);
  };
  try {
    throw;
  } catch (const PanelFault& fault) {
    throw failure(Failure::Kind::panel, fault.what());
  } catch (const CoreStopped& stop) {
    throw failure(Failure::Kind::stopped, std::string("the core stopped: ") + stop.what());
  } catch (const Mismatch& mismatch) {
    const RunningBoard& unit = unit_of(*mismatch.pin);
    if (waves_) waves_->set_mismatch(mismatch);
    Failure explained = failure(Failure::Kind::mismatch, describe(mismatch));
    explained.output = mismatch.pin->name;
    explained.details = explain(mismatch, &unit == display_.get() ? panel_.get() : nullptr,
                                *unit.lockstep().golden());
    if (options_.random_state != 0)
      explained.details.emplace_back(
          "The core's registers started at random. If this passes without --random-state, one of "
          "them is not reset.");
    if (!waves_ || !options_.waves->host_runs_on) throw Failure(explained);
    put_off_ = explained;
    for (RunningBoard* each : {display_.get(), front_}) each->lockstep().stop_checking();
  }
}

const RunningBoard& Simulation::unit_of(const Pin& pin) const {
  return board_.pinout.holds(pin) ? *display_ : *front_;
}

Reading Simulation::reading(const Pin& pin) const {
  const RunningBoard& unit = unit_of(pin);
  return unit.read(pin, unit.lockstep().outputs());
}

std::vector<std::pair<std::string, Reading>> Simulation::read_each_model(
    const PinBits& bits) const {
  const RunningBoard& unit = unit_of(*bits.pin);
  // A core that may be late is held to the golden model's value, but not yet.
  const bool may_be_late =
      options_.latency > 0 && options_.models == Models::both && !bits.pin->access;
  std::vector<std::pair<std::string, Reading>> readings;
  for (const auto& [model, outputs] :
       {std::pair{"RTL", may_be_late ? nullptr : unit.lockstep().rtl()},
        std::pair{"golden model", unit.lockstep().golden()}}) {
    if (outputs == nullptr) continue;
    const Reading whole = unit.read(*bits.pin, *outputs);
    readings.emplace_back(model, Reading{bits.select(whole.level), bits.select(whole.chip_drives)});
  }
  return readings;
}

void Simulation::watch_pins(const std::function<void(Time)>& listener,
                            const std::function<void()>& act) {
  const auto stop_listening = [this] {
    pin_listeners_.pop_back();
    observed_ = waves_ || !pin_listeners_.empty();
  };
  pin_listeners_.push_back(listener);
  observed_ = true;
  try {
    act();
  } catch (...) {
    stop_listening();
    throw;
  }
  stop_listening();
}

std::optional<Time> Simulation::next_output_change(Time limit) const {
  if (now_ < lead_) return std::min(limit, Time{1});
  limit += lead_;
  const std::optional<Time> of_stage = stage_ ? stage_->next_answer(now_, limit) : std::nullopt;
  const std::optional<Time> of_display = display_->next_answer(now_, of_stage.value_or(limit));
  const std::optional<Time> first = of_display ? of_display : of_stage;
  return first ? std::optional(*first - lead_) : std::nullopt;
}

Lateness Simulation::lateness(const std::string& output) const {
  Lateness all;
  for (const RunningBoard* unit : {front_, display_.get()}) {
    const Lateness each = unit->lockstep().comparison().lateness(output);
    all = {std::max(all.of_output, each.of_output), std::max(all.of_any, each.of_any)};
  }
  return all;
}

std::function<Screen()> Simulation::take_snapshot(Time time) const {
  return [glass = panel_->snapshot(), caption = display_->checker().caption(time),
          backlight = links_ ? links_->backlight(*stage_) : std::nullopt] {
    Screen screen = glass();
    screen.backlight = backlight;
    if (caption) caption(screen);
    return screen;
  };
}

// The beat gives the frame the same time on each model, though the RTL answers it later.
void Simulation::finish_frame() {
  const Time time =
      board_.clocking.host_clocked() ? now_ : display_->lockstep().time_of_last_beat();
  latest_frame_ = take_snapshot(time);
  if (waves_ && time + board_.frame_time >= waves_->from() && time <= waves_->to())
    waves_->set_screen(screen());
  if (frame_listener_ && time >= lead_) frame_listener_(time - lead_);
}

void Simulation::watch_panel(bool watched) {
  watched_ = watched;
  display_->lockstep().set_watched(watched);
}

Log Simulation::log_with_open(const PinSetting& pending) const {
  Log log = log_;
  Context quiet = context_;
  quiet.on_operation = {};
  front_->look_ahead(pending, now_, {log, quiet});
  if (stage_) display_->look_ahead({}, now_, {log, quiet});
  for (const Finding& hint : advice_.kept()) log.add(hint);
  return log;
}

Simulation::ViolationCount Simulation::count_violations() const {
  ViolationCount so_far;
  const auto add = [&](const Finding& finding, std::uint64_t count) {
    if (finding.rule->kind != Rule::violation || aside_.allowed.contains(finding.rule)) return;
    so_far.count += count;
    if (so_far.latest == nullptr || finding.time >= so_far.latest->time) so_far.latest = &finding;
  };
  for (const auto& [rule, tally] : log_.tallies()) {
    if (tally.count.findings > 0) add(tally.latest, tally.count.findings);
  }

  OpenFindings open;
  display_->checker().list_open(open);
  if (stage_) stage_->checker().list_open(open);
  for (std::size_t i = 0; i < open.size(); ++i) {
    // As in the log, chips that share a bus see one mistake.
    const auto is_same = [&](const Finding* other) {
      return other->time == open[i]->time && other->message == open[i]->message;
    };
    if (i == 0 || !is_same(open[0])) add(*open[i], 1);
  }
  return so_far;
}

void Simulation::advise(const Screen& screen) {
  advice_ = {};
  const Report advice(advice_, context_);
  const std::optional<Cause> upstream =
      stage_ ? stage_->checker().advise(screen, now_, advice) : std::nullopt;
  display_->checker().advise(screen, now_, advice.caused_by(upstream));
}

void Simulation::keep_advice() {
  const Log advice = std::exchange(advice_, {});
  for (const Finding& hint : advice.kept()) log_.add(hint);
}

void Simulation::deal_with(const RuleList& rules) {
  const Log log = log_with_open();
  for (const Rule* rule : rules) {
    if (log.tallies().contains(rule)) aside_.before[rule] = log.tallies().at(rule).count;
  }
}

void Simulation::end_run(Ending ending) {
  ended_ = now_;
  context_.silence_counts = ending == Ending::fell_silent;
  if (ending == Ending::stopped) context_.host_stopped_at = now_;
}

void Simulation::begin(const Step& step) {
  step_name_ = step.name;
  context_.place = step.place;
}

void Simulation::begin_capture(const PinSetting& opening, Time sample_period, Time start) {
  // The opening levels are no edges, so the checkers forget both them and all before.
  const auto forget_edges = [this] {
    front_->forget_edges(now_, true, report());
    if (stage_) display_->forget_edges(now_, false, report());
  };
  forget_edges();
  set(opening);
  forget_edges();

  context_.from_capture = true;
  context_.sample_period = sample_period;
  context_.now = start;
  aside_.operations_before = operations_recorded_ = log_.operation_count();
  began_ = std::max(now_, lead_);
  origin_ = began_ - start;
  if (!waves_) return;
  waves_->start_capture_at(began_);
  record(now_);
}

void Simulation::record(Time time) {
  if (!waves_) return sample(time);
  if (std::exchange(operations_recorded_, log_.operation_count()) < log_.operation_count())
    waves_->set_operation(log_.last_operation().text());
  const auto [count, latest] = count_violations();
  if (std::exchange(violations_recorded_, count) < count)
    waves_->set_violation(count, *latest, origin_);
  sample(time);
}

void Simulation::sample(Time time) {
  if (time < lead_) return;
  for (const auto& listener : pin_listeners_) listener(time - lead_);
  if (waves_) waves_->sample(time);
}

Time Simulation::end_of_waves() const {
  return (put_off_ ? origin_ + put_off_->time : now_) + kWavesAfterFailure;
}

void Simulation::finish(bool failed) {
  if (!waves_) return;
  const std::vector<Finding> left = findings().violations.kept;
  record(now_);
  if (!left.empty()) waves_->prefer_violation(origin_ + left.front().time);
  Time end = now_;
  if (failed || put_off_) {
    end = std::max(end, end_of_waves());
    display_->lockstep().stop_checking();
    try {
      display_->lockstep().run_until(end);
    } catch (const CoreStopped&) {
      end = display_->lockstep().time();
    }
  }
  waves_->finish(end);
}

}  // namespace dispsim
