#include "sim/captures/vcd.h"

#include <fmt/core.h>

#include <algorithm>
#include <climits>
#include <unordered_map>

#include "sim/base/file.h"

namespace dispsim {
namespace {

constexpr std::size_t kLongestWord = 1 << 20;
constexpr std::size_t kMostScopes = 1000;
constexpr std::size_t kMostHeaderBytes = 256 << 20;  // of memory
constexpr std::uint64_t kFemtosecondsPerNs = 1'000'000;

// Splits a file at white space, and counts lines.
class Words {
 public:
  explicit Words(const std::filesystem::path& path) : name_(path.string()), file_(path) {}

  // Empty at the end of the file.
  const std::string& next() {
    word_.clear();
    for (; !rest_.empty() || !(rest_ = file_.read()).empty(); rest_.remove_prefix(1)) {
      const char c = rest_.front();
      if (static_cast<unsigned char>(c) > ' ') {
        if (word_.size() == kLongestWord) fail("a word of over 1 MiB; this is not a VCD file");
        word_ += c;
      } else if (!word_.empty()) {
        return word_;
      } else if (c == '\n' || c == '\r') {
        if (line_ < INT_MAX && (c == '\r' || last_space_ != '\r')) ++line_;
        line_ended_ = true;
      }
      last_space_ = c;
      if (!word_.empty()) line_ended_ = false;
    }
    at_end_ = true;
    return word_;
  }

  // The words up to the next $end.
  Strings section() {
    Strings words;
    for (std::size_t kept = 0; next() != "$end";) {
      if (word_.empty()) fail("the file ends before this section's $end");
      constexpr std::size_t kOverhead = 32;  // of each word that is kept
      if ((kept += word_.size() + kOverhead) <= kLongestWord) words.push_back(word_);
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
  std::string name_;
  TextFile file_;
  std::string_view rest_;
  std::string word_;
  int line_ = 1;
  char last_space_ = ' ';
  bool at_end_ = false;
  bool line_ended_ = true;
};

class Vcd final : public Capture {
 public:
  explicit Vcd(const std::filesystem::path& path) : words_(path) { read_header(); }

  const std::vector<Signal>& signals() const override { return signals_; }
  Time sample_period() const override { return std::max(stated_period_, to_time(1)); }
  Time time() const override { return now_; }
  int line() const override { return words_.line(); }
  double fraction_read() const override { return words_.fraction_read(); }
  Strings warnings() const override { return warnings_; }

  std::optional<Sample> next() override {
    try {
      const std::optional<Sample> sample = read_change();
      if (!sample && !words_.line_ended())
        warn("the last line has no end, so the file may be cut off");
      return sample;
    } catch (const InputError&) {
      if (!words_.at_end()) throw;
      warn("the file is cut off; its last change is ignored");
      return std::nullopt;
    }
  }

 private:
  void warn(const std::string& cause) {
    if (warnings_.empty()) warnings_.push_back(words_.place().str() + ": " + cause);
  }

  void read_header() {
    Strings scopes;  // each with its whole path
    bool begun = false;
    for (std::string word = words_.next(); word != "$enddefinitions"; word = words_.next()) {
      if (word.empty()) {
        words_.fail(begun ? "the file ends before $enddefinitions"
                          : "this is not a VCD file: it has no $timescale or $var");
      }
      // Some tools print a line of their own above the header.
      if (!begun && !is_keyword(word)) continue;
      if (word.front() != '$') words_.fail("expected a VCD keyword, found " + excerpt(word));
      begun = true;
      const Strings section = words_.section();
      if (word == "$scope") {
        const std::string name = section.size() > 1 ? section[1] : "";
        scopes.push_back(scopes.empty() ? name : scopes.back() + "." + name);
        count_memory(scopes.back().size());
      }
      if (scopes.size() > kMostScopes)
        words_.fail(fmt::format("scopes nest past the limit of {} levels", kMostScopes));
      if (word == "$upscope" && !scopes.empty()) scopes.pop_back();
      if (word == "$var") declare(section, scopes.empty() ? "" : scopes.back());
      if (word == "$timescale") set_timescale(lower(join(section, "")));
      if (word == "$comment") note_sample_rate(section);
    }
    words_.section();
    if (unit_fs_ == 0) words_.fail("the header has no $timescale, so its times have no unit");
  }

  void count_memory(std::size_t bytes) {
    header_bytes_ += bytes;
    if (header_bytes_ > kMostHeaderBytes)
      words_.fail("the header's names are past the limit of 256 MB; dump fewer scopes");
  }

  static bool is_keyword(const std::string& word) {
    return word == "$date" || word == "$version" || word == "$comment" || word == "$timescale" ||
           word == "$scope" || word == "$var";
  }

  void set_timescale(const std::string& text) {
    const std::size_t unit_start = std::min(text.find_first_not_of("0123456789"), text.size());
    const auto count = parse_decimal<std::uint64_t>(text.substr(0, unit_start));
    const auto unit = find_name({"fs", "ps", "ns", "us", "ms", "s"}, text.substr(unit_start));
    if (count && unit) {
      unit_fs_ = *count;
      for (std::size_t i = 0; i < *unit; ++i) {
        unit_fs_ = unit_fs_ <= UINT64_MAX / 1000 ? unit_fs_ * 1000 : 0;
      }
    }
    if (unit_fs_ == 0)
      words_.fail("bad $timescale " + excerpt(text) + "; expected the like of 1 ns");
  }

  // sigrok writes "Acquisition with 6/8 channels at 500 kHz".
  void note_sample_rate(const Strings& comment) {
    if (comment.size() != 7 || comment[0] != "Acquisition" || comment[4] != "at") return;
    const std::uint64_t hertz = parse_hertz(comment[5] + comment[6], words_.place());
    if (hertz > 0) stated_period_ = period_of(hertz);
  }

  void declare(const Strings& words, const std::string& scope) {
    const auto width = words.size() >= 4 ? parse_decimal<int>(words[1]) : std::nullopt;
    if (!width || *width < 0) words_.fail("expected $var TYPE WIDTH CODE NAME $end");
    count_memory(3 * sizeof(Signal) + scope.size() + join(words).size() +
                 sizeof(ChannelBit) * static_cast<std::size_t>(std::min(*width, 64)));
    const std::size_t channel = channels_.emplace(words[2], channels_.size()).first->second;
    if (words[0].starts_with("real") || words[0] == "string" || words[0] == "parameter" ||
        words[0] == "event" || *width == 0 || *width > 64)
      return;

    signals_.push_back(make_signal(scope, join({words.begin() + 3, words.end()}, " "), *width,
                                   channel, words_.line()));
  }

  Time to_time(std::uint64_t units) const {
    const auto time = nearest_time(units, unit_fs_, kFemtosecondsPerNs);
    if (!time) words_.fail(kPastLongestTime);
    return *time;
  }

  std::optional<Sample> read_change() {
    for (std::string_view word = words_.next(); !word.empty(); word = words_.next()) {
      keep_alive();
      switch (word.front()) {
        case '#':
          set_time(word);
          break;
        case '$':  // $dumpvars and its kin only bracket ordinary changes
          if (word == "$comment") words_.section();
          break;
        case 'r':
        case 'R':
        case 's':
        case 'S':
          channel_of(words_.next());
          break;
        case 'b':
        case 'B': {
          Sample sample = parse_bits(word.substr(1), word);
          sample.channel = channel_of(words_.next());
          return sample;
        }
        default: {
          Sample sample = parse_bits(word.substr(0, 1), word);
          sample.channel =
              channel_of(word.size() > 1 ? std::string(word.substr(1)) : words_.next());
          return sample;
        }
      }
    }
    return std::nullopt;
  }

  void set_time(std::string_view word) {
    const auto units = parse_decimal<std::uint64_t>(word.substr(1));
    if (!units) words_.fail("bad time " + excerpt(word));
    if (*units < units_)
      words_.fail(fmt::format("time runs backwards, from #{} to {}", units_, word));
    units_ = *units;
    now_ = to_time(units_);
  }

  std::size_t channel_of(const std::string& code) const {
    const auto channel = channels_.find(code);
    if (channel == channels_.end()) words_.fail("no $var declares the code " + excerpt(code));
    const auto longer = [&](const auto& other) {
      return other.first != code && other.first.starts_with(code);
    };
    if (words_.at_end() && std::ranges::any_of(channels_, longer)) words_.fail("half a code");
    return channel->second;
  }

  // A short vector is padded with 0, or with its first bit if that is x or z.
  Sample parse_bits(std::string_view bits, std::string_view word) const {
    constexpr std::string_view kLevels = "0lL1hHzZxXuUwW-";  // with VHDL's weak and unknown ones
    Sample sample{now_};
    bool first = true;
    for (const char bit : bits) {
      const std::size_t level = kLevels.find(bit);
      if (level == std::string_view::npos) break;
      const auto shift_in = [&](std::uint64_t& field, bool on, bool pad) {
        field = (first && pad && on ? ~std::uint64_t{0} : field) << 1 | (on ? 1U : 0U);
      };
      shift_in(sample.value, level >= 3 && level < 6, false);
      shift_in(sample.known, level < 6, true);
      shift_in(sample.floating, level == 6 || level == 7, true);
      first = false;
    }
    if (bits.empty() || bits.find_first_not_of(kLevels) != std::string_view::npos) {
      words_.fail("expected a time or a value change, found " + excerpt(word));
    }
    return sample;
  }

  Words words_;
  std::vector<Signal> signals_;
  std::unordered_map<std::string, std::size_t> channels_;
  Strings warnings_;
  std::size_t header_bytes_ = 0;
  std::uint64_t unit_fs_ = 0;
  Time stated_period_{};
  std::uint64_t units_ = 0;
  Time now_{};
};

}  // namespace

std::unique_ptr<Capture> open_vcd(const std::filesystem::path& path) {
  return std::make_unique<Vcd>(path);
}

}  // namespace dispsim
