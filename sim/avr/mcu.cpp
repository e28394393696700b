#include "sim/avr/mcu.h"

#include <avr_eeprom.h>
#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_uart.h>
#include <fmt/core.h>
#include <sim_avr.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>
#include <utility>

#include "sim/base/text.h"
#include "sim/model/clocking.h"

namespace dispsim::avr {
namespace {

constexpr std::uint16_t kJumpToSelf = 0xCFFF;
constexpr avr_cycle_count_t kLongestSleep = 16;  // cycles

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

}  // namespace

void Mcu::Closer::operator()(avr_t* avr) const {
  avr_terminate(avr);
  std::free(avr);
}

Mcu::Mcu(const Firmware& firmware, const std::string& name, std::uint32_t hertz)
    : file_(firmware.file) {
  avr_global_logger_set([](avr_t*, int, const char*, va_list) {});
  avr_.reset(avr_make_mcu_by_name(lower(name).c_str()));
  if (!avr_) {
    throw InputError({file_}, fmt::format("simavr has no AVR called {}; name a close relative with "
                                          "--mcu, from those that 'simavr --list-cores' prints",
                                          excerpt(name)));
  }
  avr_init(avr_.get());
  avr_->frequency = hertz;
  load(firmware);
  quieten();

  for (avr_io_t* io = avr_->io_port; io != nullptr; io = io->next) {
    if (std::string_view(io->kind) == "port") ports_.push_back(reinterpret_cast<avr_ioport_t*>(io));
  }
  std::ranges::sort(ports_, {}, &avr_ioport_t::name);
  if (avr_irq_t* sent = avr_io_getirq(avr_.get(), AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT)) {
    avr_irq_register_notify(
        sent, [](avr_irq_t*, std::uint32_t, void* used) { *static_cast<bool*>(used) = true; },
        &used_spi_);
  }
}

void Mcu::load(const Firmware& firmware) {
  std::vector<std::uint8_t> eeprom = firmware.eeprom;
  if (firmware.flash.size() > avr_->flashend + 1U || eeprom.size() > avr_->e2end + 1U)
    throw InputError({file_}, fmt::format("the firmware is too large for an {}", avr_->mmcu));
  enlarge(avr_->data, avr_->ramend + 1U, kDataSpace);
  enlarge(avr_->flash, avr_->flashend + 1U, kProgramSpace);
  std::ranges::copy(firmware.flash, avr_->flash);
  avr_eeprom_desc_t contents{eeprom.data(), 0, static_cast<std::uint32_t>(eeprom.size())};
  if (!eeprom.empty()) avr_ioctl(avr_.get(), AVR_IOCTL_EEPROM_SET, &contents);
}

// Left alone, simavr prints what a UART sends, and sleeps in real time.
void Mcu::quieten() {
  avr_->sleep = [](avr_t*, avr_cycle_count_t) {};
  for (std::uint32_t uart = '0'; uart <= '3'; ++uart) {
    std::uint32_t no_flags = 0;
    avr_ioctl(avr_.get(), AVR_IOCTL_UART_SET_FLAGS(uart), &no_flags);
  }
}

std::string Mcu::ports() const {
  std::string letters;
  for (const avr_ioport_t* port : ports_) letters += port->name;
  return letters;
}

Mcu::PortState Mcu::state(std::size_t port) const {
  return {avr_->data[ports_[port]->r_port], avr_->data[ports_[port]->r_ddr]};
}

void Mcu::set_inputs(std::size_t port, std::uint8_t mask, std::uint8_t levels) {
  avr_ioport_t& io = *ports_[port];
  // These outweigh the port's own pull-ups.
  io.external.pull_mask |= mask;
  io.external.pull_value = (io.external.pull_value & ~mask) | levels;
  const unsigned inputs = mask & ~avr_->data[io.r_ddr];
  for (int bit = 0; bit < 8; ++bit) {
    if ((inputs >> bit & 1) != 0) avr_raise_irq(io.io.irq + bit, unsigned{levels} >> bit & 1);
  }
}

std::uint16_t Mcu::word_at(std::uint32_t address) const {
  if (address >= avr_->flashend) return 0;
  return static_cast<std::uint16_t>(avr_->flash[address] | avr_->flash[address + 1] << 8);
}

bool Mcu::about_to_read_pins() const {
  const std::uint16_t code = word_at(avr_->pc);
  const bool in = (code & 0xF800) == 0xB000;
  const bool skip_on_bit = (code & 0xFD00) == 0x9900;
  const bool load = (code & 0xFE00) == 0x9000 || (code & 0xD200) == 0x8000;
  return in || skip_on_bit || load;
}

bool Mcu::step() {
  // A watchdog could still end such a loop, and it is one of the timers.
  if (word_at(avr_->pc) == kJumpToSelf && avr_->sreg[S_I] == 0 &&
      avr_->cycle_timers.timer == nullptr)
    return false;
  // The AVR sleeps until the next timer.
  if (avr_->state == cpu_Sleeping) {
    avr_cycle_timer_register(
        avr_.get(), kLongestSleep,
        [](avr_t*, avr_cycle_count_t when, void*) { return when + kLongestSleep; }, nullptr);
  }
  address_ = avr_->pc;
  const int state = avr_run(avr_.get());
  now_ = Clocking{avr_->frequency}.duration(avr_->cycle);
  if (state == cpu_Running || state == cpu_Sleeping) return true;
  if (state == cpu_Done) return false;
  throw InputError({file_},
                   fmt::format("the firmware crashed at address 0x{:x} after {}; is it for an {}?",
                               address_, format_time(now()), avr_->mmcu));
}

}  // namespace dispsim::avr
