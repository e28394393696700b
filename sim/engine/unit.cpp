#include "sim/engine/unit.h"

#include <algorithm>
#include <utility>

namespace dispsim {

Unit::Unit(const Board& board, const HostLevels& at_power_on, const Options& options, Panel* panel,
           Findings& findings)
    : Unit(board, at_power_on, options, panel, findings,
           board.make_reference(at_power_on.levels, findings)) {}

Unit::Unit(const Board& board, const HostLevels& at_power_on, const Options& options, Panel* panel,
           Findings& findings, Reference reference)
    : board_(board),
      host_(at_power_on),
      golden_(options.models != Models::rtl ? std::move(reference.golden) : nullptr),
      core_(options.models != Models::golden ? board.make_core(host_.levels, options.core)
                                             : nullptr),
      referee_(board, std::move(reference.checker), host_.levels, findings),
      sampler_(board.strobes, board.clocking.hold_off(), host_.levels),
      lockstep_(board, {core_.get(), golden_.get(), panel}, host_.levels, options.lockstep) {
  if (golden_ && board.rtl_only) throw InputError(*board.rtl_only);
}

Time Unit::sample(Time now, Time until) {
  const Clocking& clocking = board_.clocking;
  const std::uint64_t clock = clocking.clock_at(now) + 1;
  if (clocking.clock_at(until) < clock) return until;
  if (sampler_.sample(clock, host_.levels)) {
    lockstep_.set_seen(sampler_.seen());
    referee_.chips_saw(sampler_.seen());
  }
  unsampled_ = sampler_.pending(host_.levels);
  return unsampled_ ? clocking.time_of_clock(clock) : std::min(until, checker().deadline());
}

std::optional<Time> Unit::next_answer(Time now, Time limit) const {
  if (!unsampled_) return lockstep_.next_answer(limit);
  const Time next_clock = board_.clocking.time_of_clock(board_.clocking.clock_at(now) + 1);
  return next_clock <= limit ? std::optional(next_clock) : std::nullopt;
}

Reading Unit::read(const Pin& pin, const Outputs& outputs) const {
  const std::uint64_t all = low_bits(pin.width);
  const std::uint64_t word = pin.output ? outputs[*pin.output] : 0;
  const std::uint64_t drives = pin.two_way() ? word >> kEnableShift : pin.output ? all : 0;
  const std::uint64_t from_host = pin.input ? host_.levels >> pin.input->shift : 0;
  return {((word & drives) | (from_host & ~drives)) & all, drives};
}

void Unit::catch_up(Time now) {
  if (!board_.clocking.host_clocked())
    referee_.catch_up(sampler_, board_.clocking.clock_at(now) + 1, host_.levels);
}

}  // namespace dispsim
