// The user's terminal, taken over for a live display. It is put back however the program ends, and
// while it is suspended. There may be only one at a time.
#pragma once

#include <ostream>
#include <string>

#include "sim/base/text.h"

namespace dispsim::avr {

class Terminal {
 public:
  explicit Terminal(std::ostream& out);
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal();

  // False if the output goes elsewhere, such as to a file.
  static bool can_redraw();
  // Whether the user has asked to stop, with Ctrl-C.
  static bool is_interrupted();

  void redraw(const std::string& lines);
  // The keys typed since the last call, each as its character or as "up", "down", "left" or
  // "right".
  Strings take_keys();

 private:
  std::ostream& out_;
  std::string typed_;
};

}  // namespace dispsim::avr
