#include "sim/reports/markup.h"

#include "sim/base/text.h"

namespace dispsim {

std::string printable(std::string_view text) {
  constexpr char32_t kControlPictures = 0x2400;
  std::string safe;
  for (const char32_t c : from_utf8(text)) {
    const bool is_control = c < ' ' && c != '\n' && c != '\t';
    safe += to_utf8(is_control ? kControlPictures + c : c == 0xFFFE || c == 0xFFFF ? U'\uFFFD' : c);
  }
  return safe;
}

std::string escaped(std::string_view text) {
  constexpr std::string_view kMarkup = "<>&\"'";
  std::string safe;
  for (const char c : printable(text))
    safe +=
        kMarkup.find(c) == std::string_view::npos ? std::string{c} : "&#" + std::to_string(c) + ";";
  return safe;
}

}  // namespace dispsim
