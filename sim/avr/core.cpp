#include "sim/avr/core.h"

#include <avr_eeprom.h>
#include <fmt/core.h>
#include <sim_regbit.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>
#include <utility>

#include "sim/avr/corrections.h"
#include "sim/model/clocking.h"

namespace dispsim::avr {
namespace {

// simavr makes an access even if it is out of range, so each memory must span all that an
// instruction can address.
constexpr std::size_t kDataSpace = 1 << 16;
constexpr std::size_t kProgramSpace = (1 << 24) + 2;

void enlarge(std::uint8_t*& memory, std::size_t size, std::size_t new_size) {
  auto* larger = static_cast<std::uint8_t*>(std::calloc(new_size, 1));
  if (larger == nullptr) throw std::bad_alloc();
  std::memcpy(larger, memory, size);
  std::free(std::exchange(memory, larger));
}

void add_once(Strings& list, const std::string& text) {
  if (!find_name(list, text)) list.push_back(text);
}

}  // namespace

void Core::Closer::operator()(avr_t* avr) const {
  avr_terminate(avr);
  std::free(avr);
}

Core::Core(const Firmware& firmware, const std::string& name, std::uint32_t hertz) {
  avr_global_logger_set([](avr_t*, int, const char*, va_list) {});
  avr_.reset(avr_make_mcu_by_name(lower(name).c_str()));
  if (avr_) family_ = family_of(avr_->mmcu);
  if (family_ == nullptr) {
    throw InputError(
        {firmware.file},
        fmt::format("simavr has no AVR called {} that works here; name a close relative with "
                    "--mcu, from those that 'simavr --list-cores' prints",
                    excerpt(name)));
  }
  avr_init(avr_.get());
  avr_->frequency = hertz;
  correct_tables(*this);
  load(firmware);
}

void Core::load(const Firmware& firmware) {
  std::vector<std::uint8_t> eeprom = firmware.eeprom;
  if (firmware.flash.size() > avr_->flashend + 1U || eeprom.size() > avr_->e2end + 1U)
    throw InputError({firmware.file},
                     fmt::format("the firmware is too large for an {}", avr_->mmcu));
  enlarge(avr_->data, avr_->ramend + 1U, kDataSpace);
  enlarge(avr_->flash, avr_->flashend + 1U, kProgramSpace);
  std::ranges::copy(firmware.flash, avr_->flash);
  avr_eeprom_desc_t contents{eeprom.data(), 0, static_cast<std::uint32_t>(eeprom.size())};
  if (!eeprom.empty()) avr_ioctl(avr_.get(), AVR_IOCTL_EEPROM_SET, &contents);
}

bool Core::is_set(avr_regbit_t bits) const { return avr_regbit_get(avr(), bits) != 0; }
void Core::set(avr_regbit_t bit, bool level) const { avr_regbit_setto(avr(), bit, level ? 1 : 0); }

unsigned Core::number_in(std::span<avr_regbit_t> bits) const {
  return avr_regbit_get_array(avr(), bits.data(), static_cast<int>(bits.size()));
}

void Core::guarded(const std::function<void()>& action) {
  try {
    if (!thrown_) action();
  } catch (...) {
    thrown_ = std::current_exception();
    call_attention();
  }
}

std::uint32_t Core::Hook::run(void* hook, std::uint32_t value) {
  const Hook& self = *static_cast<Hook*>(hook);
  self.core.guarded([&] { value = self.action(value); });
  return value;
}

Cycle Core::Timer::fire(avr_t* /*avr*/, Cycle when, void* timer) {
  const Timer& self = *static_cast<Timer*>(timer);
  self.core_.guarded([&] { when = self.action_(when); });
  return when;
}

Core::Write Core::on_write(std::uint16_t address, Write write) {
  auto& slot = avr_->io[AVR_DATA_TO_IO(address)].w;
  Write before = [this, address, old = slot](std::uint8_t value) {
    if (old.c != nullptr) return old.c(avr(), address, value, old.param);
    (*this)[address] = value;
  };
  slot.param = &hooks_.emplace_back(Hook{*this, [write = std::move(write)](std::uint32_t value) {
                                           write(static_cast<std::uint8_t>(value));
                                           return value;
                                         }});
  slot.c = [](avr_t*, avr_io_addr_t, std::uint8_t value, void* hook) { Hook::run(hook, value); };
  return before;
}

Core::Read Core::on_read(std::uint16_t address, Read read) {
  auto& slot = avr_->io[AVR_DATA_TO_IO(address)].r;
  Read before = [this, address, old = slot] {
    return old.c != nullptr ? old.c(avr(), address, old.param) : (*this)[address];
  };
  slot.param =
      &hooks_.emplace_back(Hook{*this, [read = std::move(read)](std::uint32_t) { return read(); }});
  slot.c = [](avr_t*, avr_io_addr_t, void* hook) {
    return static_cast<std::uint8_t>(Hook::run(hook, 0));
  };
  return before;
}

void Core::after_write(std::uint16_t address, Write watch) {
  on_write(address, [before = on_write(address, {}), watch = std::move(watch)](std::uint8_t value) {
    before(value);
    watch(value);
  });
}

void Core::before_read(std::uint16_t address, std::function<void()> prepare) {
  on_read(address, [before = on_read(address, {}), prepare = std::move(prepare)] {
    prepare();
    return before();
  });
}

void Core::on_signal(avr_irq_t* signal, std::function<void(std::uint32_t)> watch) {
  Hook& added = hooks_.emplace_back(Hook{*this, [watch = std::move(watch)](std::uint32_t value) {
                                           watch(value);
                                           return value;
                                         }});
  avr_irq_register_notify(
      signal, [](avr_irq_t*, std::uint32_t value, void* hook) { Hook::run(hook, value); }, &added);
}

void Core::reset() {
  avr_reset(avr());
  divide_clock(1);
  for (const auto& reset_part : resets_) reset_part();
}

Time Core::time_of(Cycle cycle) const {
  return base_time_ + Clocking{avr_->frequency}.duration(
                          (std::max(cycle, base_cycle_) - base_cycle_) * divisor_);
}

Cycle Core::first_cycle_from(Time time) const {
  if (time <= base_time_) return base_cycle_;
  const Clocking clocking{.tick_hertz = 0, .clock_hertz = avr_->frequency};
  return base_cycle_ + clocking.clock_at(time - base_time_ - Time{1}) / divisor_ + 1;
}

void Core::divide_clock(unsigned divisor) {
  stop_clock_until(now());
  divisor_ = divisor;
  call_attention();
}

void Core::stop_clock_until(Time time) {
  base_time_ = std::max(now(), time);
  base_cycle_ = avr_->cycle;
}

void Core::give_attention() {
  attention_ = false;
  if (thrown_) std::rethrow_exception(thrown_);
}

void Core::cannot_simulate(const std::string& what) {
  add_once(unsimulated_, "the firmware uses " + what + ", which is not simulated");
}

void Core::warn(const std::string& text) { add_once(warnings_, text); }

}  // namespace dispsim::avr
