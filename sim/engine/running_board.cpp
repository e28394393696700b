#include "sim/engine/running_board.h"

#include <algorithm>
#include <utility>

namespace dispsim {

RunningBoard::RunningBoard(const Board& board, const HostLevels& at_power_on,
                           const Options& options, Panel* panel)
    : RunningBoard(board, at_power_on, options, panel, board.make_reference(at_power_on.levels)) {}

RunningBoard::RunningBoard(const Board& board, const HostLevels& at_power_on,
                           const Options& options, Panel* panel, Reference reference)
    : board_(board),
      listener_(options.listener),
      host_(at_power_on),
      golden_(options.models != Models::rtl ? std::move(reference.golden) : nullptr),
      core_(options.models != Models::golden ? board.make_core(host_.levels, options.core)
                                             : nullptr),
      referee_(board, std::move(reference.checker), host_.levels),
      sampler_(board.strobes, board.clocking.hold_off(), host_.levels),
      lockstep_(board, {core_.get(), golden_.get(), panel}, host_.levels, options.lockstep) {
  if (golden_ && board.rtl_only) throw InputError(*board.rtl_only);
}

Time RunningBoard::sample(Time now, Time until, const Report& report) {
  const Clocking& clocking = board_.clocking;
  const std::uint64_t clock = clocking.clock_at(now) + 1;
  if (clocking.clock_at(until) < clock) return until;
  if (sampler_.sample(clock, host_.levels)) {
    lockstep_.set_seen(sampler_.seen());
    if (clock > followed_until_) referee_.chips_saw(sampler_.seen(), report);
    if (listener_) listener_(sampler_.seen());
  }
  unsampled_ = sampler_.pending(host_.levels);
  return unsampled_ ? clocking.time_of_clock(clock) : std::min(until, referee_.deadline());
}

std::optional<Time> RunningBoard::next_answer(Time now, Time limit) const {
  if (!unsampled_) return lockstep_.next_answer(limit);
  const Time next_clock = board_.clocking.time_of_clock(board_.clocking.clock_at(now) + 1);
  return next_clock <= limit ? std::optional(next_clock) : std::nullopt;
}

Reading RunningBoard::read(const Pin& pin, const Outputs& outputs) const {
  const std::uint64_t all = low_bits(pin.width);
  const std::uint64_t word = pin.output ? outputs[*pin.output] : 0;
  const std::uint64_t drives = pin.two_way() ? word >> kEnableShift : pin.output ? all : 0;
  const std::uint64_t from_host = pin.input ? host_.levels >> pin.input->shift : 0;
  return {((word & drives) | (from_host & ~drives)) & all, drives};
}

std::uint64_t RunningBoard::catch_up(Referee& referee, Levels levels, Time now,
                                     const Report& report) const {
  if (board_.clocking.host_clocked()) return 0;
  referee.stop_waiting(report);
  Sampler sampler = sampler_;
  std::uint64_t clock = board_.clocking.clock_at(now);
  while (sampler.pending(levels)) {
    if (sampler.sample(++clock, levels) && clock > followed_until_)
      referee.chips_saw(sampler.seen(), report);
  }
  return clock;
}

void RunningBoard::look_ahead(const PinSetting& setting, Time now, const Report& report) const {
  const HostLevels next = host_.after(setting, board_.pinout);
  std::optional<Referee> copy;
  if (next != host_ || unsampled_ || referee_.is_waiting_for_ring()) {
    copy.emplace(referee_);
    if (next != host_)
      copy->host_changed({now, host_.levels, next.levels, next.driven, next.unknown, captured_},
                         report);
    catch_up(*copy, next.levels, now, report);
  }
  OpenFindings open;
  (copy ? copy->checker() : checker()).list_open(open);
  for (const Finding* finding : open) report.add(*finding);
}

void RunningBoard::forget_edges(Time now, bool captured, const Report& report) {
  followed_until_ = catch_up(referee_, host_.levels, now, report);
  referee_.checker().begin_capture();
  captured_ = captured;
}

}  // namespace dispsim
