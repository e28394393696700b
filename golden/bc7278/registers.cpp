#include "golden/bc7278/registers.h"

#include "golden/common/seven_segment.h"

namespace dispsim::golden::bc7278 {
namespace {

constexpr unsigned kDisplay = 0x00;
constexpr unsigned kSegmentBlink = 0x10;
constexpr unsigned kCharacterBlink = 0x18;
constexpr unsigned kBlinkFrequency = 0x1A;
constexpr unsigned kHexDecoder = 0x1B;
constexpr unsigned kSegmentControl = 0x1C;
constexpr unsigned kGlobalWrite = 0x1D;
constexpr unsigned kDummy = 0xFF;

constexpr unsigned kSegmentsPerDigit = 8;
constexpr unsigned kSegmentsAToG = 0x7F;
constexpr unsigned kAllSegments = 0xFF;

// Both indirect writes change part of one digit.
void write_segments(std::uint8_t& display, unsigned mask, unsigned bits) {
  display = static_cast<std::uint8_t>((display & ~mask) | (bits & mask));
}

}  // namespace

Effect Registers::write(std::uint8_t address, std::uint8_t data) {
  using Kind = Effect::Kind;
  last_write.note(address, data);
  if (address < kDisplay + kDigits) {
    display[address - kDisplay] = data;
    return {Kind::display, address - kDisplay, data};
  }
  if (address >= kSegmentBlink && address < kSegmentBlink + kDigits) {
    segment_blink[address - kSegmentBlink] = data;
    return {Kind::segment_blink, address - kSegmentBlink, data};
  }
  switch (address) {
    case kCharacterBlink:
      character_blink = data & 0x0F;
      return {Kind::character_blink, 0, character_blink};
    case kBlinkFrequency:
      blink_scans = data;
      return {Kind::blink_frequency, 0, data};
    case kHexDecoder: {
      const unsigned digit = data >> 4U;
      if (digit >= kDigits) return {};
      write_segments(display[digit], kSegmentsAToG, kHexGlyphs[data & 0x0F] ^ kAllSegments);
      return {Kind::hex_decoder, digit, data & 0x0FU};
    }
    case kSegmentControl: {
      const unsigned segment = data & 0x7FU;
      const unsigned off = data >> 7U;
      if (segment >= kDigits * kSegmentsPerDigit) return {};
      write_segments(display[segment / kSegmentsPerDigit], 1U << (segment % kSegmentsPerDigit),
                     off * kAllSegments);
      return {Kind::segment_control, segment, off};
    }
    case kGlobalWrite:
      display.fill(data);
      return {Kind::global_write, 0, data};
    default:
      return {address == kDummy ? Kind::dummy : Kind::none};
  }
}

std::uint8_t Registers::lit_segments(unsigned digit, bool blink_dark) const {
  unsigned dark = display[digit];
  if (blink_dark) {
    const bool whole_digit = (character_blink & (1U << digit)) != 0;
    dark |= whole_digit ? kAllSegments : segment_blink[digit];
  }
  return static_cast<std::uint8_t>(~dark);
}

}  // namespace dispsim::golden::bc7278
