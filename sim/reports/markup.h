// Text made safe for XML and HTML.
#pragma once

#include <string>
#include <string_view>

namespace dispsim {

// Any bytes as characters that XML and HTML allow, with control characters made visible.
std::string printable(std::string_view text);

// The same, ready to stand in HTML text or in an attribute.
std::string escaped(std::string_view text);

}  // namespace dispsim
