#include "sim/wiring/names.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <span>

namespace dispsim {
namespace {

using Words = std::span<const std::string>;

constexpr std::size_t kMostWords = 12;
constexpr std::array<std::string_view, 10> kDisplayWords{
    "glcd", "lcd", "lcm", "display", "disp", "led", "spi", "tft", "hd44780", "sed1520"};

// Words that say which way a port goes, or what kind of net it is, with the doubt that each adds.
std::optional<int> doubt_of_decoration(const std::string& word) {
  if (find_name({"io", "pin", "pad", "n", "b"}, word)) return 0;
  if (find_name({"o", "out", "w", "wire", "s", "sig", "tb"}, word)) return 2;
  if (find_name({"r", "reg", "q", "int"}, word)) return 4;
  if (find_name({"i", "in"}, word)) return 6;
  return std::nullopt;
}

// oLCD_Data4 is "o", "lcd" and "data4". LCDRS is "lcd" and "rs".
Strings words_of(const std::string& name) {
  Strings words{""};
  unsigned char last = ' ';
  for (const char each : name) {
    const auto c = static_cast<unsigned char>(each);
    const bool starts_word =
        std::isalnum(last) == 0 || (std::islower(last) != 0 && std::isupper(c) != 0);
    if (std::isalnum(c) != 0 && starts_word && !words.back().empty()) words.emplace_back();
    if (std::isalnum(c) != 0) words.back() += static_cast<char>(std::tolower(c));
    last = c;
  }
  Strings split;
  for (const std::string& word : words) {
    const auto* prefix = std::ranges::find_if(
        kDisplayWords, [&](std::string_view each) { return word.starts_with(each); });
    const std::size_t cut =
        prefix == kDisplayWords.end() ? 0 : word.find_first_not_of("0123456789", prefix->size());
    if (cut != 0 && cut != std::string::npos && word != "display")
      split.push_back(word.substr(0, cut));
    split.push_back(cut == std::string::npos || word == "display" ? word : word.substr(cut));
  }
  return split;
}

std::string joined(Words words) { return join({words.begin(), words.end()}, ""); }

std::optional<PinName> exact_name(const Pinout& pinout, const std::string& text) {
  const std::optional<Range> numbered = split_number(text);
  for (const Pin& pin : pinout.pins()) {
    if (!pin.input) continue;
    const bool is_bit = pin.width > 1 && numbered;
    const std::string stem = is_bit ? numbered->name : text;
    const bool other = !pin.other_name.empty() && stem == lower(pin.other_name);
    const bool alias = find_name(pin.aliases, stem).has_value();
    if (stem == lower(pin.name) || other || alias)
      return PinName{&pin,  "",
                     stem,  is_bit ? std::optional(numbered->left) : std::nullopt,
                     other, alias ? 1 : 0};
  }
  return std::nullopt;
}

// Only a pin that may be active low can be called nCS or CSn.
bool may_be_active_low(const PinName& name) {
  return name.pin->width == 1 && (!name.pin->strobe || name.by_other_name);
}

std::optional<PinName> name_of_pin(const Pinout& pinout, const std::string& text) {
  if (auto name = exact_name(pinout, text)) return name;
  if (text.size() < 3) return std::nullopt;
  std::optional<PinName> name;
  if (text.starts_with('n')) name = exact_name(pinout, text.substr(1));
  if (!name && text.ends_with('n')) name = exact_name(pinout, text.substr(0, text.size() - 1));
  return name && may_be_active_low(*name) ? name : std::nullopt;
}

// Any words may stand before a pin's name, but after it only decorations and the display's own
// name.
std::optional<PinName> name_within(const Pinout& pinout, Words before, Words pin, Words after) {
  std::optional<PinName> name = name_of_pin(pinout, joined(pin));
  if (!name) return name;
  for (const Words words : {before, after}) {
    for (const std::string& word : words) {
      const std::optional<int> doubt = doubt_of_decoration(word);
      if ((word == "n" || word == "b") && !may_be_active_low(*name)) return std::nullopt;
      if (!doubt && words.data() == after.data() && !speaks_of_a_display(word)) return std::nullopt;
      name->doubt += doubt.value_or(0);
      if (!doubt) name->family += word;
    }
  }
  return name;
}

}  // namespace

std::optional<PinName> read_name(const Pinout& pinout, const std::string& name) {
  const Strings all = words_of(name);
  if (all.size() > kMostWords) return std::nullopt;
  const Words words(all);
  // The longest name comes first, so that R_W is RW and not W; then the last.
  for (std::size_t count = std::min<std::size_t>(words.size(), 3); count > 0; --count) {
    for (std::size_t first = words.size() - count + 1; first-- > 0;) {
      if (auto found = name_within(pinout, words.first(first), words.subspan(first, count),
                                   words.subspan(first + count)))
        return found;
    }
  }
  return std::nullopt;
}

bool speaks_of_a_display(const std::string& name) {
  const std::string text = lower(name);
  return std::ranges::any_of(kDisplayWords,
                             [&](std::string_view word) { return text.starts_with(word); }) ||
         text.find("lcd") != std::string::npos;
}

}  // namespace dispsim
