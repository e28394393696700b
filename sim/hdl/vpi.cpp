// The system tasks that hdl/verilog uses under Icarus. Callbacks do the work, because a Verilog
// process would cost several times as much for each pin change.
#include <vpi_user.h>

#include <array>
#include <cmath>
#include <deque>
#include <utility>

#include "sim/hdl/model.h"

namespace dispsim::hdl {
namespace {

std::vector<vpiHandle> arguments() {
  std::vector<vpiHandle> all;
  if (vpiHandle each = vpi_iterate(vpiArgument, vpi_handle(vpiSysTfCall, nullptr))) {
    while (vpiHandle argument = vpi_scan(each)) all.push_back(argument);
  }
  return all;
}

s_vpi_value value_of(vpiHandle object, int format) {
  s_vpi_value value{format, {}};
  vpi_get_value(object, &value);
  return value;
}

int integer_of(vpiHandle object) { return value_of(object, vpiIntVal).value.integer; }

// An empty parameter reads as a space.
std::string string_of(vpiHandle object) {
  std::string text = value_of(object, vpiStringVal).value.str;
  return text.erase(0, text.find_first_not_of(' '));
}

void put(vpiHandle object, s_vpi_value value) {
  vpi_put_value(object, &value, nullptr, vpiNoDelay);
}

void put_integer(vpiHandle object, int integer) { put(object, {vpiIntVal, {.integer = integer}}); }

// One instance, and the variables of its module, as dispsim_model.vh passes them.
class Attached {
 public:
  Attached(const Instance& instance, vpiHandle* variables)
      : model_(instance, [](const std::string& line) { print(line); }),
        nets_(variables[0]),
        drive_(variables[1]),
        violations_(variables[2]),
        text_(variables[3]),
        failed_(variables[4]),
        ticks_a_ns_(std::llround(std::pow(10, -9 - vpi_get(vpiTimePrecision, nullptr)))) {
    call_back(cbValueChange, on_event);
    call_back(cbEndOfSimulation, on_end);
    step();
  }

  Model& model() { return model_; }
  void stop_if_failed() {
    if (model_.failed()) put_integer(failed_, 1);
  }

 private:
  static void print(const std::string& line) {
    vpi_printf(const_cast<char*>("%s"), line.c_str());
    vpi_flush();
  }
  static Attached& of(p_cb_data event) { return *reinterpret_cast<Attached*>(event->user_data); }
  static PLI_INT32 on_event(p_cb_data event) {
    of(event).step();
    return 0;
  }
  static PLI_INT32 on_end(p_cb_data event) {
    of(event).model_.finish(ticks() / of(event).ticks_a_ns_);
    return 0;
  }

  static std::int64_t ticks() {
    s_vpi_time time{vpiSimTime, 0, 0, 0};
    vpi_get_time(nullptr, &time);
    return std::int64_t{time.high} << 32 | time.low;
  }

  void call_back(int reason, PLI_INT32 (*routine)(p_cb_data), std::int64_t delay = 0) {
    s_vpi_time time{reason == cbAfterDelay ? vpiSimTime : vpiSuppressTime,
                    static_cast<PLI_UINT32>(delay >> 32), static_cast<PLI_UINT32>(delay), 0};
    s_vpi_value value{vpiSuppressVal, {}};
    s_cb_data event{reason, routine, nets_, &time, &value, 0, reinterpret_cast<char*>(this)};
    vpi_register_cb(&event);
  }

  void step() {
    const s_vpi_vecval* words = value_of(nets_, vpiVectorVal).value.vector;
    const std::uint64_t a = std::uint64_t{words[1].aval} << 32 | words[0].aval;
    const std::uint64_t b = std::uint64_t{words[1].bval} << 32 | words[0].bval;
    const std::int64_t now = ticks();
    model_.step(now / ticks_a_ns_, {a & ~b, a & b, ~a & b});
    if (const auto wake = model_.book_wake())
      call_back(cbAfterDelay, on_event, *wake * ticks_a_ns_ - now);

    // Each of these may call step() again before it returns.
    stop_if_failed();
    if (std::exchange(violations_put_, model_.violations()) != model_.violations())
      put_integer(violations_, model_.violations());
    if (text_put_ != model_.text()) {
      text_put_ = model_.text();
      put(text_, {vpiStringVal, {.str = text_put_.data()}});
    }
    const std::pair drive{model_.levels(), model_.driven()};
    if (std::exchange(drive_put_, drive) == drive) return;
    const auto word = [](std::uint64_t bits) {
      return s_vpi_vecval{static_cast<PLI_UINT32>(bits), 0};
    };
    std::array vector{word(drive.first), word(drive.first >> 32), word(drive.second), word(drive.second >> 32)};
    put(drive_, {vpiVectorVal, {.vector = vector.data()}});
  }

  Model model_;
  vpiHandle nets_, drive_, violations_, text_, failed_;
  std::int64_t ticks_a_ns_;
  int violations_put_ = 0;
  std::string text_put_;
  std::pair<std::uint64_t, std::uint64_t> drive_put_;
};

std::deque<Attached>& attached() {
  static std::deque<Attached> all;
  return all;
}

Attached& attached_as(vpiHandle id) { return attached().at(static_cast<std::size_t>(integer_of(id))); }

// $dispsim_attach(id, CHIP, SETTINGS, MODEL, WAVES, PORTS, nets, drive, violations, text, failed)
PLI_INT32 attach(char* /*unused*/) {
  std::vector<vpiHandle> given = arguments();
  vpiHandle module = vpi_handle(vpiScope, vpi_handle(vpiSysTfCall, nullptr));
  put_integer(given[0], static_cast<int>(attached().size()));
  Attached& display = attached().emplace_back(
      Instance{vpi_get_str(vpiFullName, module), string_of(given[1]), string_of(given[2]),
               string_of(given[3]), string_of(given[4]), string_of(given[5])},
      &given[6]);
  vpiHandle bench = vpi_handle(vpiScope, module);
  if (bench != nullptr && vpi_get(vpiTimePrecision, bench) == 0)
    display.model().say("warning: the bench has no `timescale, so each of its delays is in seconds");
  return 0;
}

// $dispsim_pixel(id, x, y)
PLI_INT32 pixel(char* /*unused*/) {
  const std::vector<vpiHandle> given = arguments();
  Attached& display = attached_as(given[0]);
  put_integer(vpi_handle(vpiSysTfCall, nullptr),
              display.model().pixel(integer_of(given[1]), integer_of(given[2])));
  display.stop_if_failed();
  return 0;
}

// $dispsim_save_png(id, file)
PLI_INT32 save_png(char* /*unused*/) {
  const std::vector<vpiHandle> given = arguments();
  Attached& display = attached_as(given[0]);
  display.model().save_png(string_of(given[1]));
  display.stop_if_failed();
  return 0;
}

void register_tasks() {
  const auto add = [](int type, const char* name, PLI_INT32 (*call)(char*)) {
    s_vpi_systf_data task{type, vpiIntFunc, const_cast<char*>(name), call, nullptr, nullptr, nullptr};
    vpi_register_systf(&task);
  };
  add(vpiSysTask, "$dispsim_attach", attach);
  add(vpiSysFunc, "$dispsim_pixel", pixel);
  add(vpiSysTask, "$dispsim_save_png", save_png);
}

}  // namespace
}  // namespace dispsim::hdl

extern "C" {
[[gnu::visibility("default")]] void (*vlog_startup_routines[])() = {dispsim::hdl::register_tasks, nullptr};
}
