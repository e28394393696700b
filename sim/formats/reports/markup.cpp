#include "sim/formats/reports/markup.h"

#include "sim/formats/text.h"

namespace dispsim {

std::string escaped(std::string_view text) {
  constexpr char32_t kControlPictures = 0x2400;
  constexpr std::u32string_view kMarkup = U"<>&\"'";
  std::string safe;
  for (const char32_t c : from_utf8(text)) {
    const bool is_character =
        c < 0xD800 || (c >= 0xE000 && c < 0xFFFE) || (c > 0xFFFF && c < 0x110000);
    if (kMarkup.find(c) != std::u32string_view::npos) {
      safe += "&#" + std::to_string(c) + ";";
    } else if (c < ' ' && c != '\n' && c != '\t') {
      safe += to_utf8(kControlPictures + c);
    } else {
      safe += to_utf8(is_character ? c : U'\uFFFD');
    }
  }
  return safe;
}

}  // namespace dispsim
