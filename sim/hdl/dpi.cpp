// The functions that hdl/verilog imports through DPI, and hdl/vhdl through VHPIDIRECT. A model is
// known by a number, because VHDL has no pointers to pass.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <mutex>

#include "sim/hdl/model.h"

namespace dispsim::hdl {
namespace {

class Models {
 public:
  int open(const Instance& instance) {
    const std::lock_guard lock(mutex_);
    models_.emplace_back(instance, [](const std::string& line) {
      std::fputs(line.c_str(), stdout);
      std::fflush(stdout);
    });
    return static_cast<int>(models_.size()) - 1;
  }

  Model& operator[](int id) {
    const std::lock_guard lock(mutex_);
    return models_.at(static_cast<std::size_t>(id));
  }

  void finish_all() {
    for (Model& model : models_) model.finish(0);
  }

 private:
  std::mutex mutex_;
  std::deque<Model> models_;
};

// They last to the very end of the process.
Models& models() {
  static auto* all = new Models;
  return *all;
}

// The positions of std_ulogic's values.
enum Logic : std::uint8_t { kU, kX, k0, k1, kZ, kW, kL, kH };
constexpr int kVhdlNets = 64;
constexpr std::size_t kVhdlString = 1024;

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

int dispsim_hdl_open(const char* name, const char* chip, const char* config, const char* model,
                     const char* waves, const char* ports, int host_hertz) {
  // Verilator writes a path as "TOP.tb.lcd", and VHDL as ":tb:lcd:".
  std::string path = name;
  if (path.starts_with("TOP.")) path.erase(0, path.find('.') + 1);
  if (path.starts_with(':') && path.size() > 2) path = path.substr(1, path.size() - 2);
  std::ranges::replace(path, ':', '.');
  const int id = models().open({path, chip, config, model, waves, ports, host_hertz});
  // VHDL has no way to run anything as a simulation ends.
  if (id == 0) std::atexit([] { models().finish_all(); });
  return id;
}

int dispsim_hdl_failed(int id) { return models()[id].failed() ? 1 : 0; }
int dispsim_hdl_violations(int id) { return models()[id].violations(); }
int dispsim_hdl_judged(int id) { return models()[id].judged() ? 1 : 0; }
int dispsim_hdl_pixel(int id, int x, int y) { return models()[id].pixel(x, y); }
void dispsim_hdl_save_png(int id, const char* file) { models()[id].save_png(file); }

// Returns when to wake the model, or 0 if no new wake is needed.
std::int64_t dispsim_dpi_step(int id, std::int64_t now, std::uint64_t nets, std::uint8_t host_clk,
                              std::uint64_t* levels, std::uint64_t* driven, const char** text) {
  Model& model = models()[id];
  model.step(now, {.high = nets, .host_clk = host_clk != 0});
  *levels = model.levels();
  *driven = model.driven();
  *text = model.text().c_str();
  return model.book_wake().value_or(0);
}

void dispsim_dpi_finish(int id, std::int64_t now) { models()[id].finish(now); }

// Replaces the nets, of which the highest comes first, with what the chip drives. Times are in the
// simulator's own unit.
void dispsim_vhdl_step(int id, std::int64_t now, std::int64_t nanosecond, int host_clk,
                       std::uint8_t* nets) {
  Nets seen{.host_clk = host_clk != 0};
  for (int i = 0; i < kVhdlNets; ++i) {
    const std::uint8_t net = nets[kVhdlNets - 1 - i];
    const std::uint64_t bit = std::uint64_t{1} << i;
    if (net == k1 || net == kH) {
      seen.high |= bit;
    } else if (net == kZ || net == kW) {
      seen.floating |= bit;
    } else if (net != k0 && net != kL) {
      seen.unknown |= bit;
    }
  }
  Model& model = models()[id];
  model.step(now / nanosecond, seen);
  for (int i = 0; i < kVhdlNets; ++i) {
    const Logic level = (model.levels() >> i & 1) != 0 ? k1 : k0;
    nets[kVhdlNets - 1 - i] = (model.driven() >> i & 1) != 0 ? level : kZ;
  }
}

// The time of the next wake, or 0 if there is none that VHDL can reach.
std::int64_t dispsim_vhdl_next_event(int id, std::int64_t nanosecond) {
  const std::int64_t next = models()[id].next_event();
  return next >= INT64_MAX / nanosecond ? 0 : next * nanosecond;
}

int dispsim_vhdl_text_differs(int id, const char* text) {
  return models()[id].text() != text ? 1 : 0;
}

void dispsim_vhdl_text(int id, char* text) {
  std::strncpy(text, models()[id].text().c_str(), kVhdlString - 1);
}

}  // extern "C"
#pragma GCC visibility pop

}  // namespace dispsim::hdl
