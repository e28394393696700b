// Splits a VCD file at white space, and counts its lines.
#pragma once

#include <algorithm>
#include <climits>
#include <filesystem>
#include <string>
#include <string_view>

#include "sim/base/error.h"
#include "sim/base/file.h"
#include "sim/base/text.h"

namespace dispsim {

class Words {
 public:
  explicit Words(const std::filesystem::path& path) : name_(path.string()), file_(path) {}

  // It lasts until the next call, and is empty at the end of the file.
  std::string_view next() {
    skip_spaces();
    const std::string_view word = take_letters();
    line_ended_ = line_ended_ && word.empty();
    last_space_ = ' ';
    return rest_.empty() ? finish_word(word) : word;
  }

  // The words up to the next $end.
  Strings section() {
    constexpr std::size_t kOverhead = 32;  // of each word that is kept
    Strings words;
    std::size_t kept = 0;
    for (std::string_view word = next(); word != "$end"; word = next()) {
      if (word.empty()) fail("the file ends before this section's $end");
      if ((kept += word.size() + kOverhead) <= kLongestWord) words.emplace_back(word);
    }
    return words;
  }

  // No white space followed the last word, so it may be only part of one.
  bool at_end() const { return at_end_; }
  bool line_ended() const { return line_ended_; }
  Place place() const { return {name_, line_}; }
  int line() const { return line_; }
  double fraction_read() const { return file_.fraction_read(); }
  [[noreturn]] void fail(const std::string& cause) const { throw InputError(place(), cause); }

 private:
  static constexpr std::size_t kLongestWord = 1 << 20;

  static bool is_space(char c) { return static_cast<unsigned char>(c) <= ' '; }

  void skip_spaces() {
    for (; (!rest_.empty() || !(rest_ = file_.read()).empty()) && is_space(rest_.front());
         rest_.remove_prefix(1)) {
      const char c = rest_.front();
      if (c == '\n' || c == '\r') {
        if (line_ < INT_MAX && (c == '\r' || last_space_ != '\r')) ++line_;
        line_ended_ = true;
      }
      last_space_ = c;
    }
  }

  std::string_view take_letters() {
    const std::string_view letters(rest_.begin(), std::ranges::find_if(rest_, is_space));
    rest_.remove_prefix(letters.size());
    return letters;
  }

  // For a word that may go on in the next piece of the file.
  std::string_view finish_word(std::string_view start) {
    word_ = start;
    while (rest_.empty() && !(rest_ = file_.read()).empty()) {
      word_ += take_letters();
      if (word_.size() > kLongestWord) fail("a word of over 1 MiB; this is not a VCD file");
    }
    at_end_ = rest_.empty();
    return word_;
  }

  std::string name_;
  TextFile file_;
  std::string_view rest_;
  std::string word_;
  int line_ = 1;
  char last_space_ = ' ';
  bool at_end_ = false;
  bool line_ended_ = true;
};

}  // namespace dispsim
