// What the chip made of its inputs. No pin shows this; it is for judging the host.
#pragma once

#include <cstdint>
#include <optional>

namespace dispsim::golden::hx8218 {

// How a CCIR656 timing code arrived.
enum class Code { none, good, corrected, uncorrectable };

struct SpiTransfer {
  bool read = false;
  std::uint8_t address = 0;
  std::uint8_t data = 0;  // as written, or the register's value
};

struct LineEnd {
  unsigned number = 0;
  unsigned clocks = 0;  // 2,048 if the count had stopped
  unsigned pixels = 0;  // given to the source stage, so at most 320
  bool picture_line = false;
  bool first_picture_line = false;
};

struct Events {
  bool field_start = false;
  std::optional<LineEnd> line_end;  // at every line start, even the first after a reset
  Code code = Code::none;
  std::optional<SpiTransfer> spi;  // on the 16th rise of SPCL
};

struct Status {
  unsigned line = 0;
  bool pal = false;  // the standard in use, detected or forced
  bool de_mode = false;
  bool enb_seen = false;  // in this field; RGB only
  bool hsync_active_high = false;
  bool vsync_active_high = false;
};

}  // namespace dispsim::golden::hx8218
