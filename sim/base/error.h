// Bad input, and where it is.
#pragma once

#include <stdexcept>
#include <string>

#include "sim/base/text.h"

namespace dispsim {

// A place in a file, or the name of a command-line option. A line or column of 0 is unknown.
struct Place {
  std::string file;
  int line = 0;
  int column = 0;

  std::string str() const {
    std::string text = visible(file);
    if (line > 0) text += ":" + std::to_string(line);
    if (column > 0) text += ":" + std::to_string(column);
    return text;
  }
};

// Something that the user must correct. The program exits with status 2.
class InputError : public std::runtime_error {
 public:
  InputError(const Place& place, const std::string& cause)
      : std::runtime_error(place.str() + ": " + cause) {}
};

}  // namespace dispsim
