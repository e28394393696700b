// Reads one YAML document strictly: nothing in the file is ever dropped in silence.
#pragma once

#include <string>

#include "sim/formats/value.h"

namespace dispsim {

Value parse_yaml(const std::string& text, const std::string& file_name);

}  // namespace dispsim
