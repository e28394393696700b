// A stream that shows control characters as escapes, so that text from a user's file cannot steer
// a terminal. It lets tabs and the ends of lines through, and leaves JSON valid.
#pragma once

#include <ostream>
#include <streambuf>
#include <utility>

#include "sim/base/text.h"

namespace dispsim {

class EscapingStream : private std::streambuf, public std::ostream {
 public:
  explicit EscapingStream(std::ostream& target) : std::ostream(this), target_(target) {}

 private:
  // Text is never written in parts of a character.
  std::streamsize xsputn(const char* text, std::streamsize size) override {
    return target_ << visible({text, static_cast<std::size_t>(size)}, "\t\n") ? size : 0;
  }
  int overflow(int c) override {
    const auto byte = static_cast<char>(c);
    return xsputn(&byte, 1) == 1 ? c : EOF;
  }
  int sync() override { return target_.flush() ? 0 : -1; }

  std::ostream& target_;
};

}  // namespace dispsim
