// simavr's processor, its place in time, and hooks by which our own peripherals replace simavr's.
#pragma once

#include <sim_avr.h>

#include <cstdint>
#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "sim/avr/family.h"
#include "sim/avr/firmware.h"
#include "sim/base/quantity.h"

namespace dispsim::avr {

using Cycle = avr_cycle_count_t;

// In their register, or 0 if the AVR has no such bits.
inline std::uint8_t mask_of(avr_regbit_t bits) {
  return bits.reg == 0 ? 0 : static_cast<std::uint8_t>(bits.mask << bits.bit);
}

class Core {
 public:
  using Write = std::function<void(std::uint8_t)>;
  using Read = std::function<std::uint8_t()>;

  // Runs `action` at a cycle. That returns the cycle at which to run again, or 0.
  class Timer {
   public:
    Timer(Core& core, std::function<Cycle(Cycle)> action)
        : core_(core), action_(std::move(action)) {}
    Timer(const Timer&) = delete;
    Timer& operator=(const Timer&) = delete;

    void start_in(Cycle cycles) { avr_cycle_timer_register(core_.avr(), cycles, fire, this); }
    bool is_running() { return avr_cycle_timer_status(core_.avr(), fire, this) != 0; }
    void stop() { avr_cycle_timer_cancel(core_.avr(), fire, this); }

   private:
    static Cycle fire(avr_t* avr, Cycle when, void* timer);

    Core& core_;
    std::function<Cycle(Cycle)> action_;
  };

  Core(const Firmware& firmware, const std::string& name, std::uint32_t hertz);
  Core(const Core&) = delete;
  Core& operator=(const Core&) = delete;

  avr_t* avr() const { return avr_.get(); }
  const Family& family() const { return *family_; }
  std::uint8_t& operator[](std::uint16_t address) const { return avr_->data[address]; }
  bool is_set(avr_regbit_t bits) const;
  unsigned number_in(std::span<avr_regbit_t> bits) const;  // the lowest first
  void set(avr_regbit_t bit, bool level) const;

  // simavr's own peripherals of one kind, which know their registers and vectors.
  template <typename Module>
  std::vector<Module*> modules(std::string_view kind) const {
    std::vector<Module*> found;
    for (avr_io_t* io = avr_->io_port; io != nullptr; io = io->next) {
      if (io->kind == kind) found.insert(found.begin(), reinterpret_cast<Module*>(io));
    }
    return found;
  }

  // These two take a register over, and return what simavr did with it.
  Write on_write(std::uint16_t address, Write write);
  Read on_read(std::uint16_t address, Read read);
  // These leave it to do that.
  void after_write(std::uint16_t address, Write watch);
  void before_read(std::uint16_t address, std::function<void()> prepare);
  void on_signal(avr_irq_t* signal, std::function<void(std::uint32_t)> watch);
  void on_reset(std::function<void()> reset) { resets_.push_back(std::move(reset)); }

  void reset();

  Time now() const { return time_of(avr_->cycle); }
  Time time_of(Cycle cycle) const;
  Cycle first_cycle_from(Time time) const;
  void divide_clock(unsigned divisor);
  void stop_clock_until(Time time);

  // Whoever runs instructions must stop after this one, and think again.
  void call_attention() { attention_ = true; }
  bool wants_attention() const { return attention_; }
  // Throws whatever a hook threw, because that may not pass through simavr.
  void give_attention();

  // Each is said once.
  void cannot_simulate(const std::string& what);
  void warn(const std::string& text);
  const Strings& unsimulated() const { return unsimulated_; }
  const Strings& warnings() const { return warnings_; }

 private:
  struct Closer {
    void operator()(avr_t* avr) const;
  };
  struct Hook {
    Core& core;
    std::function<std::uint32_t(std::uint32_t)> action;

    static std::uint32_t run(void* hook, std::uint32_t value);
  };

  void load(const Firmware& firmware);
  void guarded(const std::function<void()>& action);

  std::deque<Hook> hooks_;
  std::unique_ptr<avr_t, Closer> avr_;
  const Family* family_ = nullptr;
  std::vector<std::function<void()>> resets_;

  Time base_time_{};
  Cycle base_cycle_ = 0;
  unsigned divisor_ = 1;

  bool attention_ = false;
  std::exception_ptr thrown_;
  Strings unsimulated_;
  Strings warnings_;
};

}  // namespace dispsim::avr
