// Picture files that a vector names, by a path relative to itself.
#pragma once

#include "sim/bench/image.h"
#include "sim/formats/value.h"

namespace dispsim {

Image load_image(const Value& file);

// Rows of equal length, from a PNG, whose dark pixels are lit dots, or from a text file of # and .
Names load_dots(const Value& file);

}  // namespace dispsim
