#include "golden/hd44780/controller.h"

#include <algorithm>
#include <utility>

#include "golden/hd44780/instructions.h"

namespace dispsim::golden::hd44780 {
namespace {

constexpr unsigned kAddressLagTicks = 2;  // the HD44780U's tADD of 1.5 ticks, rounded up
constexpr std::uint8_t kBusyFlag = 0x80;
constexpr unsigned kNibbleBits = 4;

// Says whether a countdown has just run out. `ticks` must not take it past its end.
bool count_down(unsigned& countdown, std::uint64_t ticks) {
  if (countdown == 0) return false;
  countdown -= static_cast<unsigned>(ticks);
  return countdown == 0;
}

}  // namespace

Controller::Controller(Variant variant, Inputs at_power_on)
    : variant_(variant), inputs_(at_power_on), e_high_from_power_on_(at_power_on.e) {
  state_.ddram.fill(kBlank);
}

std::optional<Transfer> Controller::set_inputs(Inputs inputs) {
  const Inputs before = std::exchange(inputs_, inputs);
  if (!before.e || inputs.e) return std::nullopt;
  // A read begins as E rises, and this one never did.
  if (std::exchange(e_high_from_power_on_, false) && before.rw) return std::nullopt;
  return strobe(before);
}

// Goes from event to event. At most four lie ahead.
void Controller::run_countdowns(std::uint64_t ticks) {
  while (ticks > 0) {
    std::uint64_t step = ticks;
    for (const unsigned countdown : {read_back_ticks_, effect_ticks_, busy_ticks_}) {
      if (countdown > 0) step = std::min<std::uint64_t>(step, countdown);
    }
    ticks -= step;

    // The copy belongs to the instruction before, so it comes first when the two share a tick.
    if (count_down(read_back_ticks_, step)) state_.ac_read_back = state_.ac;
    if (count_down(effect_ticks_, step)) execute(state_, accepted_);
    if (count_down(busy_ticks_, step)) finish();
  }
}

std::uint8_t Controller::driven_db() const {
  const unsigned value = register_value(inputs_.rs);
  return static_cast<std::uint8_t>((state_.second_nibble ? value << kNibbleBits : value) & db_oe());
}

std::uint8_t Controller::register_value(bool rs) const {
  if (rs) return state_.data_register;
  return busy_ticks_ > 0 ? state_.ac_read_back | kBusyFlag : state_.ac_read_back;
}

std::optional<Transfer> Controller::strobe(Inputs pins) {
  // The nibble phase stays too, so a host that writes too early can lose half a byte.
  if (!pins.rw && busy_ticks_ > 0) {
    return Transfer{.rs = pins.rs, .read = false, .byte = pins.db, .dropped = true};
  }

  std::uint8_t written = pins.db;
  if (!state_.eight_bit) {
    const auto nibble = static_cast<std::uint8_t>(pins.db >> kNibbleBits);
    const bool first_nibble = !state_.second_nibble;
    state_.second_nibble = first_nibble;
    if (first_nibble) {
      if (!pins.rw) state_.held_nibble = nibble;
      return std::nullopt;
    }
    written = static_cast<std::uint8_t>(state_.held_nibble << kNibbleBits | nibble);
  }

  const bool status_read = pins.rw && !pins.rs;
  const Transfer transfer{.rs = pins.rs,
                          .read = pins.rw,
                          .byte = pins.rw ? register_value(pins.rs) : written,
                          .dropped = !status_read && busy_ticks_ > 0};
  if (!status_read && !transfer.dropped) accept(transfer);
  return transfer;
}

void Controller::accept(Transfer transfer) {
  accepted_ = transfer;
  load_when_ready_ = loads_data_register(state_, transfer);
  busy_ticks_ = execution_ticks(transfer);
  effect_ticks_ = kSlotTicks - static_cast<unsigned>(ticks_ % kSlotTicks);
  begin(state_, transfer);
}

void Controller::finish() {
  if (load_when_ready_) load_data_register(state_);
  // Table 6 gives tADD only for writing and reading data.
  if (variant_ == Variant::hd44780u && accepted_.rs) {
    read_back_ticks_ = kAddressLagTicks;
  } else {
    state_.ac_read_back = state_.ac;
  }
}

}  // namespace dispsim::golden::hd44780
