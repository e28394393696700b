// Small things done to strings: case, UTF-8, lists, and suggestions for a mistyped name.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace dispsim {

using Strings = std::vector<std::string>;

std::string lower(std::string_view text);
std::string_view trim(std::string_view text);
std::string trim_right(std::string text, std::string_view characters = " ");
std::string join(const Strings& names, std::string_view separator = ", ");
std::string repeated(std::string_view text, std::size_t times);
std::string counted(std::size_t count, std::string_view noun);  // "1 test", "2 tests"

// It joins the character before it, and takes no room.
inline constexpr char32_t kUnderline = U'\u0332';

// Rows of equal width with a border round them, each line ending in a newline.
std::string boxed(const Strings& rows);

// The position of `name` among `names`, in any letter case.
std::optional<std::size_t> find_name(const Strings& names, std::string_view name);

// "PIN=SIGNAL" as its two sides; nothing without an equals sign.
std::optional<std::pair<std::string, std::string>> split_assignment(std::string_view text);

// "unknown pin 'EE'; did you mean 'E'?", or the valid names if none is close.
std::string unknown_name(std::string_view kind, std::string_view name, const Strings& valid);

// With each control character but those in `kept` written as an escape.
std::string visible(std::string_view text, std::string_view kept = {});

// Text from a file, in quotes, cut short and with control characters made visible.
std::string excerpt(std::string_view text);

// One word for a POSIX shell.
std::string shell_word(const std::string& text);

std::string to_utf8(char32_t character);
std::u32string from_utf8(std::string_view text);  // a malformed byte becomes U+FFFD

}  // namespace dispsim
