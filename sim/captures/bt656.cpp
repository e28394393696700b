#include "sim/captures/bt656.h"

#include "sim/base/file.h"
#include "sim/model/clocking.h"

namespace dispsim {
namespace {

class Bt656 final : public Capture {
 public:
  explicit Bt656(const std::filesystem::path& path) : file_(path) {}

  const std::vector<Signal>& signals() const override { return signals_; }
  Time sample_period() const override { return Time{1}; }
  std::vector<std::pair<std::string, std::string>> implied_settings() const override {
    return {{"input", "ccir656"}};
  }
  Time time() const override { return time_; }
  int line() const override { return 0; }
  double fraction_read() const override { return file_.fraction_read(); }
  Strings warnings() const override { return {}; }

  // Each byte is three samples: the data and the clock's fall, then its rise.
  std::optional<Sample> next() override {
    constexpr Clocking kHalfPeriods{2 * std::uint64_t{27'000'000}};
    const std::uint64_t part = samples_ % 3;
    const Time time = kHalfPeriods.duration(samples_ / 3 * 2 + part / 2);
    if (part == 0 && rest_.empty() && (rest_ = file_.read()).empty()) return std::nullopt;
    ++samples_;
    time_ = time;
    keep_alive();
    if (part > 0) return Sample{time, kClock, part - 1, 1};
    const auto byte = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    return Sample{time, kData, byte, 0xFF};
  }

 private:
  enum Channel : std::size_t { kClock, kData };

  std::vector<Signal> signals_{make_signal("", "CLK", 1, kClock, 0),
                               make_signal("", "DATA", 8, kData, 0)};
  BinaryFile file_;
  std::string_view rest_;
  std::uint64_t samples_ = 0;
  Time time_{};
};

}  // namespace

std::unique_ptr<Capture> open_bt656(const std::filesystem::path& path) {
  return std::make_unique<Bt656>(path);
}

}  // namespace dispsim
