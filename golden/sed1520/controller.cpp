#include "golden/sed1520/controller.h"

#include "golden/sed1520/commands.h"

namespace dispsim::golden::sed1520 {
namespace {

constexpr std::uint64_t kResetTicks = 2;
constexpr std::uint8_t kSbn1661ResetPage = 3;

constexpr unsigned kStatusBusy = 0x80;
constexpr unsigned kStatusAdc = 0x40;
constexpr unsigned kStatusOff = 0x20;
constexpr unsigned kStatusReset = 0x10;

bool is_68_bus(Inputs pins) { return pins.res; }

}  // namespace

Controller::Controller(Variant variant, Inputs at_power_on)
    : variant_(variant), pins_(at_power_on) {
  reset_by_pin();
}

std::optional<Transfer> Controller::set_inputs(Inputs inputs) {
  if (inputs.res != pins_.res) {
    // The strobes change their meaning with the bus, so their edges count for nothing here.
    pins_ = inputs;
    reset_by_pin();
    return std::nullopt;
  }

  const std::optional<Transfer> transfer = transfer_ended_by(inputs);
  pins_ = inputs;
  if (!transfer) return std::nullopt;

  if (!transfer->read) {
    // Commands pass through the latch too, which is why a dummy read returns them.
    state_.holding_latch = transfer->byte;
    if (transfer->a0) {
      write_data(transfer->byte);
    } else {
      execute(transfer->byte);
    }
  } else if (transfer->a0) {
    read_data();
  }
  return transfer;
}

bool Controller::driving() const {
  const bool strobe = is_68_bus(pins_) ? pins_.e : !pins_.e;
  return !pins_.cs && strobe && pins_.rw;
}

// Only the strobe is taken from `next`: every other pin counts as it was before the edge.
std::optional<Transfer> Controller::transfer_ended_by(Inputs next) const {
  if (pins_.cs) return std::nullopt;

  const bool read = pins_.rw;
  bool ended = false;
  if (is_68_bus(pins_)) {
    ended = pins_.e && !next.e;
  } else if (read) {
    ended = !pins_.e && next.e;  // RD rises
  } else {
    ended = next.rw;  // WR rises
  }
  if (!ended) return std::nullopt;
  return Transfer{.a0 = pins_.a0, .read = read, .byte = read ? db() : pins_.db};
}

std::uint8_t Controller::status() const {
  const bool adc = variant_ == Variant::sbn1661 ? state_.adc_reverse : !state_.adc_reverse;
  unsigned bits = 0;
  // Every other command ends within its bus cycle, so only a reset is ever seen to be busy.
  if (resetting()) bits |= kStatusBusy | kStatusReset;
  if (adc) bits |= kStatusAdc;
  if (!state_.display_on) bits |= kStatusOff;
  return static_cast<std::uint8_t>(bits);
}

void Controller::execute(std::uint8_t byte) {
  const auto [command, operand] = decode(byte);
  switch (command) {
    case Command::display_on_off:
      state_.display_on = operand != 0;
      break;
    case Command::display_start_line:
      state_.start_line = operand;
      break;
    case Command::page_address_set:
      state_.page = operand;
      break;
    case Command::column_address_set:
      state_.column = operand;
      break;
    case Command::adc_select:
      state_.adc_reverse = operand != 0;
      break;
    case Command::static_drive_on_off:
      state_.static_drive = operand != 0;
      break;
    case Command::duty_select:
      state_.duty_32 = operand != 0;
      break;
    case Command::read_modify_write:
      state_.read_modify_write = true;
      state_.saved_column = state_.column;
      break;
    case Command::end:
      if (state_.read_modify_write) state_.column = state_.saved_column;
      state_.read_modify_write = false;
      break;
    case Command::reset:
      reset_by_command();
      break;
    case Command::undefined:
      break;
  }
}

void Controller::write_data(std::uint8_t byte) {
  if (state_.column < kColumns) {
    state_.ram[state_.page][state_.column] = byte;
    state_.last_write.note(state_.page * 128U + state_.column, byte);
  }
  step_column();
}

// The host has just taken the latch, so this fetches the byte for its next read.
void Controller::read_data() {
  state_.holding_latch = state_.column < kColumns ? state_.ram[state_.page][state_.column] : 0;
  if (!state_.read_modify_write) step_column();
}

void Controller::step_column() {
  if (state_.column >= kColumns) return;
  ++state_.column;
  if (variant_ == Variant::sbn1661 && state_.column == kColumns) state_.column = 0;
}

void Controller::reset_by_command() {
  state_.start_line = 0;
  if (variant_ == Variant::sbn1661) {
    state_.page = kSbn1661ResetPage;
  } else {
    state_.page = 0;
    state_.column = 0;
  }
  reset_ticks_ = kResetTicks;
}

void Controller::reset_by_pin() {
  state_ = State{.ram = state_.ram, .holding_latch = state_.holding_latch};
  reset_by_command();
}

}  // namespace dispsim::golden::sed1520
