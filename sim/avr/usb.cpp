#include "sim/avr/usb.h"

#include <algorithm>

namespace dispsim::avr {
namespace {

using namespace std::string_view_literals;

constexpr std::uint16_t kUdcon = 0xE0, kUdint = 0xE1, kUdien = 0xE2, kUeintx = 0xE8, kUenum = 0xE9,
                        kUecfg0x = 0xEC, kUeienx = 0xF0, kUedatx = 0xF1, kUebclx = 0xF2;
constexpr std::uint8_t kDetach = 0x01, kTxini = 0x01, kRxouti = 0x04, kRxstpi = 0x08, kRwal = 0x20,
                       kFifocon = 0x80;
constexpr std::uint8_t kBulkOut = 0x80, kBulkIn = 0x81;
constexpr std::size_t kPacket = 64;

// SET_CONFIGURATION 1, and then SET_CONTROL_LINE_STATE with DTR and RTS.
constexpr std::array kRequests{"\x00\x09\x01\x00\x00\x00\x00\x00"sv,
                               "\x21\x22\x03\x00\x00\x00\x00\x00"sv};
constexpr Cycle kBetweenRequests = 2000;

}  // namespace

bool UsbSerial::is_in(const Core& core) { return core.avr()->mmcu == "atmega32u4"sv; }

UsbSerial::UsbSerial(Core& core, std::deque<char>& to_send,
                     std::function<void(std::uint8_t)> receive)
    : core_(core), to_send_(to_send), timer_(core, [this](Cycle when) { return enumerate(when); }) {
  // Bit 3 is the end of a bus reset in the one pair of registers, and a request in the other.
  general_.vector = 10;
  general_.enable = {kUdien, 3, 1};
  general_.raised = {kUdint, 3, 1};
  general_.raise_sticky = 1;
  endpoint_.vector = 11;
  endpoint_.enable = {kUeienx, 3, 1};
  for (avr_int_vector_t* vector : {&general_, &endpoint_}) avr_register_vector(core.avr(), vector);

  for (std::uint16_t address = kUdcon; address <= kUebclx; ++address) {
    core.on_write(address, [&core, address](std::uint8_t value) { core[address] = value; });
    core.on_read(address, [&core, address] { return core[address]; });
  }
  core.after_write(kUdcon, [this](std::uint8_t) {
    steps_taken_ = 0;
    request_.clear();
    if (is_attached()) timer_.start_in(kBetweenRequests);
  });
  core.after_write(kUecfg0x,
                   [this](std::uint8_t kind) { kinds_[core_[kUenum] % kinds_.size()] = kind; });
  core.on_read(kUeintx, [this]() -> std::uint8_t {
    const std::deque<char>* bytes = incoming();
    if (selected() == Endpoint::control) return bytes->empty() ? kTxini : kRxstpi;
    if (bytes == nullptr) return kFifocon | kRwal | kTxini;
    return bytes->empty() ? 0 : kFifocon | kRwal | kRxouti;
  });
  core.on_read(kUebclx, [this] {
    return static_cast<std::uint8_t>(incoming() != nullptr ? std::min(incoming()->size(), kPacket)
                                                           : 0);
  });
  core.on_read(kUedatx, [this]() -> std::uint8_t {
    if (incoming() == nullptr || incoming()->empty()) return 0;
    const char byte = incoming()->front();
    incoming()->pop_front();
    return static_cast<std::uint8_t>(byte);
  });
  core.on_write(kUedatx, [this, receive = std::move(receive)](std::uint8_t byte) {
    if (selected() == Endpoint::bulk_in) receive(byte);
    if (selected() == Endpoint::other) core_.cannot_simulate("USB for more than a serial port");
  });
}

bool UsbSerial::is_attached() const { return (core_[kUdcon] & kDetach) == 0; }

UsbSerial::Endpoint UsbSerial::selected() const {
  const std::size_t number = core_[kUenum] % kinds_.size();
  return number == 0                  ? Endpoint::control
         : kinds_[number] == kBulkOut ? Endpoint::bulk_out
         : kinds_[number] == kBulkIn  ? Endpoint::bulk_in
                                      : Endpoint::other;
}

std::deque<char>* UsbSerial::incoming() {
  return selected() == Endpoint::control    ? &request_
         : selected() == Endpoint::bulk_out ? &to_send_
                                            : nullptr;
}

// A bus reset, and then each request once the one before has been taken.
Cycle UsbSerial::enumerate(Cycle when) {
  if (!is_attached() || steps_taken_ > kRequests.size()) return 0;
  if (general_.pending != 0 || !request_.empty()) return when + kBetweenRequests;
  if (steps_taken_ > 0)
    request_.assign(kRequests[steps_taken_ - 1].begin(), kRequests[steps_taken_ - 1].end());
  avr_raise_interrupt(core_.avr(), steps_taken_++ == 0 ? &general_ : &endpoint_);
  return when + kBetweenRequests;
}

}  // namespace dispsim::avr
