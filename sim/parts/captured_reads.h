// Compares what a capture shows on the data bus at the end of a read with what the chip answers.
#pragma once

#include <string_view>

#include "sim/model/inputs.h"
#include "sim/model/report.h"

namespace dispsim {

class CapturedReads {
 public:
  explicit CapturedReads(Field db) : db_(db) {}

  void watch(const PinChange& change, bool ends_read) {
    if (!change.captured) return;
    if (ends_read) shown_ = {db_.byte(change.before), db_.byte(driven_), db_.byte(unknown_), true};
    driven_ = change.driven;
    unknown_ = change.unknown;
  }

  // The chip has ended that read. Only the bits of `mask` are compared, and it returns those that
  // differ.
  unsigned judge(std::string_view what, unsigned answer, unsigned mask, const Report& report);
  unsigned shown() const { return shown_.byte; }

 private:
  struct Shown {
    unsigned byte = 0;
    unsigned known = 0;
    unsigned unknown = 0;
    bool is_new = false;
  };

  Field db_;
  Levels driven_ = 0;
  Levels unknown_ = 0;
  Shown shown_;
};

}  // namespace dispsim
