#include "sim/avr/interrupts.h"

#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_timer.h>
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "sim/avr/opcodes.h"

namespace dispsim::avr {

Interrupts::Interrupts(Core& core) : core_(core) {
  // Ours come after those of simavr that they replace.
  const avr_int_table_t& table = core.avr()->interrupts;
  for (int i = 0; i < table.vector_count; ++i) vectors_[table.vector[i]->vector] = table.vector[i];

  std::set<std::uint16_t> enables;
  std::map<std::uint16_t, std::vector<avr_int_vector_t*>> flags;
  for (const auto& [number, vector] : vectors_) {
    if (vector->enable.reg != 0) enables.insert(vector->enable.reg);
    if (vector->raised.reg != 0 && vector->raise_sticky == 0)
      flags[vector->raised.reg].push_back(vector);
  }
  for (const auto* spi : core.modules<avr_spi_t>("spi")) flags.erase(spi->r_spsr);  // read-only
  for (const auto& [address, vectors] : flags) clear_by_written_ones(address, vectors);
  for (const std::uint16_t address : enables) {
    core.after_write(address, [this](std::uint8_t) {
      avr_t& avr = *core_.avr();
      may_be_requested_ = true;
      if (avr.sreg[S_I] != 0 && avr.interrupt_state == 0) avr.interrupt_state = 1;
    });
  }

  for (const auto* timer : core.modules<avr_timer_t>("timer"))
    watch_for_unknown(timer->overflow.enable.reg);
  for (const auto* port : core.modules<avr_ioport_t>("port"))
    watch_for_unknown(port->pcint.enable.reg);
  core.on_reset([this] {
    core_.avr()->interrupts.running_ptr = 0;
    for (const auto& [number, vector] : vectors_) avr_clear_interrupt(core_.avr(), vector);
  });
}

void Interrupts::clear_by_written_ones(std::uint16_t address,
                                       const std::vector<avr_int_vector_t*>& vectors) {
  const bool has_controls = std::ranges::any_of(vectors_, [&](const auto& entry) {
    const avr_int_vector_t& vector = *entry.second;
    return vector.enable.reg == address ||
           (vector.raised.reg == address && vector.raise_sticky != 0);
  });
  core_.on_write(address, [this, address, vectors, has_controls,
                           write_controls = core_.on_write(address, {})](std::uint8_t value) {
    const Opcode code = Opcode::at(*core_.avr(), core_.avr()->pc);
    const unsigned ones = core_.family().sbi_writes_one_bit ? value & code.bits_written() : value;
    std::uint8_t flags = 0;
    for (avr_int_vector_t* vector : vectors) {
      flags |= mask_of(vector->raised);
      if ((ones & mask_of(vector->raised)) != 0) avr_clear_interrupt(core_.avr(), vector);
    }
    const std::uint8_t kept = core_[address] & flags;
    if (has_controls) write_controls(static_cast<std::uint8_t>(value & ~flags));
    core_[address] |= kept;
  });
}

// The register holds only enable bits, so any that no vector claims is one that simavr lacks.
void Interrupts::watch_for_unknown(std::uint16_t enables) {
  if (enables == 0) return;
  unsigned known = 0;
  for (const auto& [number, vector] : vectors_) {
    if (vector->enable.reg == enables) known |= mask_of(vector->enable);
  }
  core_.after_write(enables, [this, enables, known](std::uint8_t value) {
    if ((value & ~known) == 0) return;
    core_.cannot_simulate(fmt::format("the interrupt that 0x{:02x} enables at address 0x{:x}",
                                      value & ~known, enables));
  });
}

avr_int_vector_t* Interrupts::requested() {
  // simavr's queue serves only to say that something has happened.
  auto& queue = core_.avr()->interrupts.pending;
  if (!may_be_requested_ && queue.read == queue.write) return nullptr;
  queue.read = queue.write;
  may_be_requested_ = true;
  for (const auto& [number, vector] : vectors_) {
    const bool asks = vector->raised.reg != 0 ? core_.is_set(vector->raised) : vector->pending != 0;
    if (asks && core_.is_set(vector->enable)) return vector;
    vector->pending = 0;
  }
  may_be_requested_ = false;
  return nullptr;
}

bool Interrupts::serve_when_due() {
  avr_t& avr = *core_.avr();
  // The state is below 0 after the instruction that set I, and exactly one more runs first.
  const bool must_wait = avr.interrupt_state < 0;
  avr.interrupt_state = must_wait ? 1 : 0;
  avr_int_vector_t* vector = must_wait || avr.sreg[S_I] == 0 ? nullptr : requested();
  if (vector != nullptr) take(*vector);
  return vector != nullptr;
}

void Interrupts::take(avr_int_vector_t& vector) {
  avr_t& avr = *core_.avr();
  auto& queue = avr.interrupts.pending;
  queue.buffer[0] = &vector;
  queue.read = 0;
  queue.write = 1;
  vector.pending = 1;
  avr.interrupt_state = 1;
  avr_service_interrupts(&avr);
  // The response takes four cycles, or five where the return address has three bytes.
  avr.cycle += 2U + avr.address_size;
  avr_cycle_timer_process(&avr);
}

}  // namespace dispsim::avr
