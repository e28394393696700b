// Picture files that a vector names, by a path relative to itself.
#pragma once

#include "sim/base/image.h"
#include "sim/base/value.h"

namespace dispsim {

Image load_image(const Value& file);

// Rows of equal length, from a PNG, whose dark pixels are lit dots, or from a text file of # and .
Strings load_dots(const Value& file);

}  // namespace dispsim
