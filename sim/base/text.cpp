#include "sim/base/text.h"

#include <fmt/core.h>
#include <utf8.h>

#include <algorithm>
#include <iterator>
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

std::string join(const Strings& names, std::string_view separator) {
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

std::string boxed(const Strings& rows) {
  std::u32string first = rows.empty() ? U"" : from_utf8(rows.front());
  std::erase(first, kUnderline);
  const std::string edge = repeated("─", first.size());
  std::string text = "┌" + edge + "┐\n";
  for (const std::string& row : rows) text += "│" + row + "│\n";
  return text + "└" + edge + "┘\n";
}

std::optional<std::size_t> find_name(const Strings& names, std::string_view name) {
  const std::string wanted = lower(name);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (lower(names[i]) == wanted) return i;
  }
  return std::nullopt;
}

std::optional<std::pair<std::string, std::string>> split_assignment(std::string_view text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos) return std::nullopt;
  return std::pair{std::string(text.substr(0, equals)), std::string(text.substr(equals + 1))};
}

std::string unknown_name(std::string_view kind, std::string_view name, const Strings& valid) {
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

std::string visible(std::string_view text, std::string_view kept) {
  std::string shown;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const auto next = static_cast<unsigned char>(i + 1 < text.size() ? text[i + 1] : 0);
    if (byte < ' ' && kept.find(text[i]) == std::string_view::npos) {
      shown += fmt::format("\\x{:02X}", byte);
    } else if (byte == 0x7F || (byte == 0xC2 && next >= 0x80 && next < 0xA0)) {
      shown += fmt::format("\\u{:04X}", byte == 0x7F ? byte : next);
      i += byte == 0x7F ? 0 : 1;
    } else {
      shown += text[i];
    }
  }
  return shown;
}

std::string excerpt(std::string_view text) {
  const std::u32string characters = from_utf8(text.substr(0, 4 * kExcerptLength + 1));
  std::string start;
  for (const char32_t c : characters.substr(0, kExcerptLength)) start += to_utf8(c);
  return "'" + visible(start) + (characters.size() > kExcerptLength ? "...'" : "'");
}

std::string shell_word(const std::string& text) {
  constexpr std::string_view kSafe = "abcdefghijklmnopqrstuvwxyz0123456789_-+./=:,";
  if (lower(text).find_first_not_of(kSafe) == std::string::npos) return text;
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::string to_utf8(char32_t character) {
  std::string bytes;
  utf8::append(character, std::back_inserter(bytes));
  return bytes;
}

std::u32string from_utf8(std::string_view text) {
  std::u32string characters;
  while (true) {
    const auto* valid_end = utf8::find_invalid(text.begin(), text.end());
    utf8::unchecked::utf8to32(text.begin(), valid_end, std::back_inserter(characters));
    if (valid_end == text.end()) return characters;
    characters += kReplacement;
    text = {valid_end + 1, text.end()};
  }
}

}  // namespace dispsim
