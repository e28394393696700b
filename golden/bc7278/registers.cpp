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

constexpr unsigned kSegmentsPerDigit = 8;
constexpr unsigned kSegmentsAToG = 0x7F;
constexpr unsigned kAllSegments = 0xFF;

// Both indirect writes change part of one digit, and ignore a digit that the chip lacks.
void write_segments(Registers& registers, unsigned digit, unsigned mask, unsigned bits) {
  if (digit >= kDigits) return;
  std::uint8_t& display = registers.display[digit];
  display = static_cast<std::uint8_t>((display & ~mask) | (bits & mask));
}

}  // namespace

void Registers::write(std::uint8_t address, std::uint8_t data) {
  if (address < kDisplay + kDigits) {
    display[address - kDisplay] = data;
  } else if (address >= kSegmentBlink && address < kSegmentBlink + kDigits) {
    segment_blink[address - kSegmentBlink] = data;
  } else if (address == kCharacterBlink) {
    character_blink = data & 0x0F;
  } else if (address == kBlinkFrequency) {
    blink_scans = data;
  } else if (address == kHexDecoder) {
    write_segments(*this, data >> 4, kSegmentsAToG, kHexGlyphs[data & 0x0F] ^ kAllSegments);
  } else if (address == kSegmentControl) {
    const unsigned segment = data & 0x7F;
    const bool off = (data & 0x80) != 0;
    write_segments(*this, segment / kSegmentsPerDigit, 1U << (segment % kSegmentsPerDigit),
                   off ? kAllSegments : 0);
  } else if (address == kGlobalWrite) {
    display.fill(data);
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
