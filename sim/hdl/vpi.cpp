// The system tasks that hdl/verilog uses under Icarus. Callbacks do the work, because a Verilog
// process would cost several times as much for each pin change.
#include <vpi_user.h>

#include <cctype>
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
  Attached(const Instance& instance, vpiHandle module, vpiHandle* variables)
      : model_(instance, [](const std::string& line) { print(line); }),
        violations_(variables[0]),
        text_(variables[1]),
        failed_(variables[2]),
        judged_(variables[3]),
        ticks_a_ns_(std::llround(std::pow(10, -9 - vpi_get(vpiTimePrecision, nullptr)))) {
    for (const Port& port : model_.ports()) {
      std::string name = port.name;
      for (char& c : name) c = static_cast<char>(std::tolower(c));
      Wire& wire = wires_.emplace_back(Wire{*this, port, vpi_handle_by_name(name.data(), module)});
      if (port.is_output()) wire.drive = vpi_handle_by_name((name + "_drive").data(), module);
      if (port.is_output() && port.info->is_input == 0) continue;
      take(wire);
      call_back(cbValueChange, on_change, &wire, wire.net);
    }
    if (instance.host_hertz > 0) {
      host_clk_ = variables[4];
      take_clock();
      call_back(cbValueChange, on_clock, this, host_clk_);
    }
    call_back(cbEndOfSimulation, on_end, this);
    step();
  }

  Model& model() { return model_; }
  void stop_if_failed() {
    if (model_.failed()) put_integer(failed_, 1);
  }

 private:
  struct Wire {
    Attached& display;
    const Port& port;
    vpiHandle net;
    vpiHandle drive = nullptr;
    std::optional<std::pair<PLI_UINT32, PLI_UINT32>> driven = {};  // as aval and bval
  };

  static void print(const std::string& line) {
    vpi_printf(const_cast<char*>("%s"), line.c_str());
    vpi_flush();
  }
  static Attached& of(p_cb_data event) { return *reinterpret_cast<Attached*>(event->user_data); }
  static PLI_INT32 on_change(p_cb_data event) {
    const Wire& wire = *reinterpret_cast<Wire*>(event->user_data);
    wire.display.take(wire);
    wire.display.step();
    return 0;
  }
  static PLI_INT32 on_clock(p_cb_data event) {
    of(event).take_clock();
    return on_wake(event);
  }
  static PLI_INT32 on_wake(p_cb_data event) {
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

  static void call_back(int reason, PLI_INT32 (*routine)(p_cb_data), void* data,
                        vpiHandle object = nullptr, std::int64_t delay = 0) {
    s_vpi_time time{reason == cbAfterDelay ? vpiSimTime : vpiSuppressTime,
                    static_cast<PLI_UINT32>(delay >> 32), static_cast<PLI_UINT32>(delay), 0};
    s_vpi_value value{vpiSuppressVal, {}};
    s_cb_data event{reason, routine, object, &time, &value, 0, static_cast<char*>(data)};
    vpi_register_cb(&event);
  }

  void take(const Wire& wire) {
    const auto [a, b] = *value_of(wire.net, vpiVectorVal).value.vector;
    const auto set = [&port = wire.port](std::uint64_t& all, std::uint64_t bits) {
      all = (all & ~(port.mask << port.shift)) | (bits & port.mask) << port.shift;
    };
    set(nets_.high, a & ~b);
    set(nets_.unknown, a & b);
    set(nets_.floating, ~a & b);
  }

  void take_clock() { nets_.host_clk = value_of(host_clk_, vpiScalarVal).value.scalar == vpi1; }

  void drive(Wire& wire) {
    const auto bits = [&](std::uint64_t all) {
      return static_cast<PLI_UINT32>(all >> wire.port.shift & wire.port.mask);
    };
    const std::pair value{bits(model_.levels()), bits(~model_.driven())};
    if (std::exchange(wire.driven, value) == value) return;
    s_vpi_vecval vector{value.first, value.second};
    put(wire.drive, {vpiVectorVal, {.vector = &vector}});
  }

  void step() {
    const std::int64_t now = ticks();
    model_.step(now / ticks_a_ns_, nets_);

    // Each of these may call step() again before it returns.
    stop_if_failed();
    if (std::exchange(violations_put_, model_.violations()) != model_.violations())
      put_integer(violations_, model_.violations());
    if (std::exchange(judged_put_, model_.judged()) != model_.judged()) put_integer(judged_, 1);
    if (text_put_ != model_.text()) {
      text_put_ = model_.text();
      put(text_, {vpiStringVal, {.str = text_put_.data()}});
    }
    for (Wire& wire : wires_) {
      if (wire.drive != nullptr) drive(wire);
    }
    if (const auto wake = model_.book_wake())
      call_back(cbAfterDelay, on_wake, this, nullptr, *wake * ticks_a_ns_ - now);
  }

  Model model_;
  vpiHandle violations_, text_, failed_, judged_;
  vpiHandle host_clk_ = nullptr;
  std::int64_t ticks_a_ns_;
  std::deque<Wire> wires_;
  Nets nets_;
  int violations_put_ = 0;
  bool judged_put_ = false;
  std::string text_put_;
};

std::deque<Attached>& attached() {
  static std::deque<Attached> all;
  return all;
}

Attached& attached_as(vpiHandle id) {
  return attached().at(static_cast<std::size_t>(integer_of(id)));
}

// $dispsim_attach(id, CHIP, SETTINGS, MODEL, WAVES, PORTS, violations, text, failed, judged,
//                 host_clk, ALLOW, HOST_HZ)
PLI_INT32 attach(char* /*unused*/) {
  std::vector<vpiHandle> given = arguments();
  vpiHandle module = vpi_handle(vpiScope, vpi_handle(vpiSysTfCall, nullptr));
  put_integer(given[0], static_cast<int>(attached().size()));
  attached().emplace_back(
      Instance{vpi_get_str(vpiFullName, module), string_of(given[1]),
               string_of(given[2]) + " allow=" + string_of(given[11]), string_of(given[3]),
               string_of(given[4]), string_of(given[5]), integer_of(given[12])},
      module, &given[6]);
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
    s_vpi_systf_data task{type,    vpiIntFunc, const_cast<char*>(name), call, nullptr,
                          nullptr, nullptr};
    vpi_register_systf(&task);
  };
  add(vpiSysTask, "$dispsim_attach", attach);
  add(vpiSysFunc, "$dispsim_pixel", pixel);
  add(vpiSysTask, "$dispsim_save_png", save_png);
}

}  // namespace
}  // namespace dispsim::hdl

extern "C" {
[[gnu::visibility("default")]] void (*vlog_startup_routines[])() = {dispsim::hdl::register_tasks,
                                                                    nullptr};
}
