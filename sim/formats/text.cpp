#include "sim/formats/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <numeric>

namespace dispsim {
namespace {

constexpr std::size_t kExcerptLength = 40;
constexpr char32_t kReplacement = 0xFFFD;

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char from : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replace = diagonal + (from == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replace, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kBlanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kBlanks) - first + 1);
}

std::string trim_right(std::string text, std::string_view characters) {
  text.erase(text.find_last_not_of(characters) + 1);
  return text;
}

std::string join(const Names& names, std::string_view separator) {
  std::string result;
  for (const std::string& name : names) {
    if (&name != &names.front()) result += separator;
    result += name;
  }
  return result;
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  for (std::size_t i = 0; i < times; ++i) result += text;
  return result;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::optional<std::size_t> find_name(const Names& names, std::string_view name) {
  const std::string wanted = lower(name);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (lower(names[i]) == wanted) return i;
  }
  return std::nullopt;
}

std::string unknown_name(std::string_view kind, std::string_view name, const Names& valid) {
  const std::string typed = lower(name.substr(0, kExcerptLength));
  const std::string* nearest = nullptr;
  std::size_t best = 2 + typed.size() / 4;
  for (const std::string& candidate : valid) {
    const std::size_t distance = edit_distance(typed, lower(candidate));
    if (distance < best) {
      best = distance;
      nearest = &candidate;
    }
  }
  const std::string cause = fmt::format("unknown {} {}", kind, excerpt(name));
  if (nearest != nullptr) return fmt::format("{}; did you mean '{}'?", cause, *nearest);
  return valid.empty() ? cause : fmt::format("{}; expected one of {}", cause, join(valid));
}

std::string excerpt(std::string_view text) {
  const std::u32string characters = from_utf8(text.substr(0, 4 * kExcerptLength + 1));
  std::string result = "'";
  for (const char32_t c : characters.substr(0, kExcerptLength)) {
    result += c < U' ' ? fmt::format("\\x{:02X}", static_cast<unsigned>(c)) : to_utf8(c);
  }
  return result + (characters.size() > kExcerptLength ? "...'" : "'");
}

std::string to_utf8(char32_t character) {
  if (character < 0x80) return {static_cast<char>(character)};
  const unsigned tail = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  std::string bytes(1, static_cast<char>((0xFF80U >> tail) | (character >> (6 * tail))));
  for (unsigned i = tail; i-- > 0;) {
    bytes += static_cast<char>(0x80U | ((character >> (6 * i)) & 0x3FU));
  }
  return bytes;
}

std::u32string from_utf8(std::string_view text) {
  std::u32string result;
  for (std::size_t i = 0; i < text.size();) {
    const auto lead = static_cast<unsigned char>(text[i++]);
    const int ones = std::countl_one(lead);
    char32_t character = lead & (0x7FU >> ones);
    int missing = ones == 0 ? 0 : ones - 1;
    for (; missing > 0 && i < text.size() && (text[i] & 0xC0) == 0x80; --missing) {
      character = character << 6 | (static_cast<unsigned char>(text[i++]) & 0x3FU);
    }
    result += ones == 1 || ones > 4 || missing > 0 ? kReplacement : character;
  }
  return result;
}

}  // namespace dispsim
