#include "sim/captures/vcd.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "sim/captures/words.h"

namespace dispsim {
namespace {

constexpr std::size_t kMostScopes = 1000;
constexpr std::size_t kMostHeaderBytes = 256 << 20;  // of memory
constexpr std::uint64_t kFemtosecondsPerNs = 1'000'000;

// What each character of a value means, with VHDL's weak and unknown levels.
enum Meaning : std::uint8_t { kHigh = 1, kKnown = 2, kFloating = 4, kNoLevel = 8 };
constexpr std::array kMeanings = [] {
  std::array<std::uint8_t, 256> meanings{};
  meanings.fill(kNoLevel);
  const auto give = [&](std::string_view characters, std::uint8_t meaning) {
    for (const char c : characters) meanings[static_cast<std::uint8_t>(c)] = meaning;
  };
  give("0lL", kKnown);
  give("1hH", kKnown | kHigh);
  give("zZ", kFloating);
  give("xXuUwW-", 0);
  return meanings;
}();

// Lets a map of strings be searched with a view.
struct CodeHash : std::hash<std::string_view> {
  using is_transparent = void;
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

  void keep_only(const std::function<bool(std::size_t)>& wanted) override {
    for (std::size_t channel = 0; channel < wanted_.size(); ++channel)
      wanted_[channel] = wanted(channel) ? 1 : 0;
  }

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
    for (std::string word(words_.next()); word != "$enddefinitions"; word = words_.next()) {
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
    wanted_.assign(channels_.size(), 1);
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
      words_.fail("bad $timescale " + excerpt(text) + "; expected a value such as 1 ns");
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
          if (word == "$dumpoff" && !dump_off_at_) dump_off_at_ = now_;
          if (word == "$dumpon") note_gap();
          if (word == "$comment") words_.section();
          break;
        case 'r':
        case 'R':
        case 's':
        case 'S':
          channel_of(words_.next());
          break;
        default:
          if (const auto sample = read_level(word)) return sample;
      }
    }
    return std::nullopt;
  }

  void note_gap() {
    const Time from = std::exchange(dump_off_at_, std::nullopt).value_or(now_);
    if (from == now_) return;
    doubt(words_.place(), fmt::format("the dump has a gap from {} to {}, so any traffic in that "
                                      "time is missing; take out $dumpoff",
                                      format_time(from), format_time(now_)));
  }

  // Most of a whole design's changes are not wanted, and those are only checked.
  std::optional<Sample> read_level(std::string_view word) {
    const bool is_vector = word.front() == 'b' || word.front() == 'B';
    const std::string_view bits = is_vector ? word.substr(1) : word.substr(0, 1);
    unsigned meanings = bits.empty() ? kNoLevel : 0;
    for (const char bit : bits) meanings |= kMeanings[static_cast<std::uint8_t>(bit)];
    if ((meanings & kNoLevel) != 0)
      words_.fail("expected a time or a value change, found " + excerpt(word));

    bits_ = bits;
    const std::size_t channel =
        channel_of(is_vector || word.size() == 1 ? words_.next() : word.substr(1));
    if (wanted_[channel] == 0) return std::nullopt;
    return sample_of(channel);
  }

  void set_time(std::string_view word) {
    const auto units = parse_decimal<std::uint64_t>(word.substr(1));
    if (!units) words_.fail("bad time " + excerpt(word));
    if (*units < units_)
      words_.fail(fmt::format("time runs backwards, from #{} to {}", units_, word));
    units_ = *units;
    now_ = to_time(units_);
  }

  std::size_t channel_of(std::string_view code) const {
    const auto channel = channels_.find(code);
    if (channel == channels_.end()) words_.fail("no $var declares the code " + excerpt(code));
    const auto longer = [&](const auto& other) {
      return other.first != code && other.first.starts_with(code);
    };
    if (words_.at_end() && std::ranges::any_of(channels_, longer)) words_.fail("half a code");
    return channel->second;
  }

  // A short vector is padded with 0, or with its first bit if that is x or z.
  Sample sample_of(std::size_t channel) const {
    const auto all_if = [first =
                             kMeanings[static_cast<std::uint8_t>(bits_.front())]](Meaning meaning) {
      return (first & meaning) != 0 ? ~std::uint64_t{0} : 0;
    };
    Sample sample{now_, channel, 0, all_if(kKnown), all_if(kFloating)};
    for (const char bit : bits_) {
      const auto shift_in = [&](std::uint64_t& field, Meaning meaning) {
        field = field << 1 | ((kMeanings[static_cast<std::uint8_t>(bit)] & meaning) != 0 ? 1U : 0U);
      };
      shift_in(sample.value, kHigh);
      shift_in(sample.known, kKnown);
      shift_in(sample.floating, kFloating);
    }
    return sample;
  }

  Words words_;
  std::vector<Signal> signals_;
  std::unordered_map<std::string, std::size_t, CodeHash, std::equal_to<>> channels_;
  std::vector<std::uint8_t> wanted_;  // by channel
  std::string bits_;                  // of the change being read
  Strings warnings_;
  std::size_t header_bytes_ = 0;
  std::uint64_t unit_fs_ = 0;
  Time stated_period_{};
  std::uint64_t units_ = 0;
  Time now_{};
  std::optional<Time> dump_off_at_;
};

}  // namespace

std::unique_ptr<Capture> open_vcd(const std::filesystem::path& path) {
  return std::make_unique<Vcd>(path);
}

}  // namespace dispsim
