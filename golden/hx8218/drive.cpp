#include "golden/hx8218/drive.h"

namespace dispsim::golden::hx8218 {
namespace {

// The datasheet's output table, in the nearest whole clocks of 6.4, 19.2 and 27 MHz.
constexpr DriveTiming parallel_drive{
    .oev = {4, 36}, .ckv = {16, 40}, .oeh = {28, 36}, .stv = 4, .over = 44};
constexpr DriveTiming serial_drive{
    .oev = {12, 108}, .ckv = {48, 120}, .oeh = {84, 108}, .stv = 12, .over = 132};
constexpr DriveTiming ccir_drive{
    .oev = {17, 152}, .ckv = {67, 168}, .oeh = {118, 152}, .stv = 16, .over = 186};
static_assert(ccir_drive.over < Schedule::horizon);

constexpr unsigned early_oeh_from_clock = 2;
constexpr unsigned early_oeh_delay_clocks = 2;

constexpr DriveTiming drive_timing(Format format) {
  if (format == Format::parallel_rgb) return parallel_drive;
  return format == Format::serial_rgb ? serial_drive : ccir_drive;
}

}  // namespace

void Drive::start(Request request, Schedule& schedule) {
  if (running()) return;
  timing_ = drive_timing(request.format);
  clock_ = 0;

  schedule.pulse(timing_.oev.rise, timing_.oev.fall, &Outputs::oev);
  schedule.pulse(timing_.ckv.rise, timing_.ckv.fall, &Outputs::ckv);
  // OEH falls even if it is left out, since it may yet be raised early.
  if (request.oeh) schedule.set(timing_.oeh.rise, &Outputs::oeh, true);
  schedule.set(timing_.oeh.fall, &Outputs::oeh, false);

  schedule.set(timing_.stv, &Outputs::stv, stv_due_);
  if (stv_due_) {
    schedule.set(timing_.stv, &Outputs::up, request.ud);
    // Flipping alone would give a row the same sign in every field of an even number of lines.
    first_row_pol_ = !first_row_pol_;
    pol_ = first_row_pol_;
  } else {
    pol_ = !pol_;
  }
  schedule.set(timing_.ckv.rise, &Outputs::pol, pol_);
  stv_due_ = false;
}

void Drive::hurry_oeh(Schedule& schedule) const {
  if (clock_ >= early_oeh_from_clock && clock_ + early_oeh_delay_clocks < timing_.oeh.rise) {
    schedule.set(early_oeh_delay_clocks, &Outputs::oeh, true);
    schedule.set(early_oeh_delay_clocks, &Outputs::oev, true);
  }
}

}  // namespace dispsim::golden::hx8218
