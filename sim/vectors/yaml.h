// Reads one YAML document strictly: nothing in the file is ever dropped in silence.
#pragma once

#include <string>

#include "sim/base/value.h"

namespace dispsim {

Value parse_yaml(const std::string& typed, const std::string& file_name);

// On one line, as parse_yaml() would read it back.
std::string to_yaml(const Value& value);
std::string yaml_string(std::string_view text);

}  // namespace dispsim
