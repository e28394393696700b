// Text made safe for XML and HTML.
#pragma once

#include <string>
#include <string_view>

namespace dispsim {

// For an element or a quoted attribute. A control character, which XML cannot hold, becomes its
// Unicode picture, and a malformed byte U+FFFD.
std::string escaped(std::string_view text);

}  // namespace dispsim
