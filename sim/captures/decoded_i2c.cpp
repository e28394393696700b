#include "sim/captures/decoded_i2c.h"

#include <algorithm>
#include <bit>
#include <deque>
#include <map>
#include <utility>

#include "sim/captures/i2c_export.h"

namespace dispsim {
namespace {

// Whether an export's addresses hold the direction bit. Some analysers write them so.
class AddressWidth {
 public:
  void add(const I2cExport::Row& row) {
    surely_eight_ = surely_eight_ || row.address > 0x7F;
    surely_seven_ = surely_seven_ || row.address % 2 != (row.read ? 1 : 0);
    if (!row.acknowledged) return;
    Device& device = answering_[row.address];
    if (!row.data || row.read) return;
    ++device.bytes;
    device.strobes +=
        std::has_single_bit<unsigned>(std::exchange(device.last, *row.data) ^ *row.data) ? 1 : 0;
  }

  // A backpack answers, and most of its writes move one bit. Its 7-bit address is under 40H.
  bool is_eight_bits() const {
    const auto backpack = std::ranges::max_element(answering_, {}, [](const auto& each) {
      return std::pair(each.second.strobes, each.second.bytes);
    });
    return surely_eight_ ||
           (!surely_seven_ && backpack != answering_.end() && backpack->first >= 0x40);
  }

 private:
  struct Device {
    unsigned bytes = 0;
    unsigned strobes = 0;
    unsigned last = 0;
  };

  bool surely_eight_ = false;
  bool surely_seven_ = false;
  std::map<std::uint8_t, Device> answering_;
};

class DecodedI2c final : public Capture {
 public:
  explicit DecodedI2c(const std::filesystem::path& path) : rows_(path) { preview(I2cExport(path)); }

  const std::vector<Signal>& signals() const override { return signals_; }
  Time sample_period() const override { return Time{1}; }
  Time time() const override { return now_; }
  int line() const override { return rows_.lines().place().line; }
  double fraction_read() const override { return rows_.lines().fraction_read(); }
  Strings warnings() const override { return rows_.warnings(); }

  std::optional<Sample> next() override {
    if (samples_.empty()) {
      keep_alive();
      if (const auto row = rows_.next()) {
        play(*row);
      } else {
        stop();
      }
    }
    if (samples_.empty()) return std::nullopt;
    const Sample sample = samples_.front();
    samples_.pop_front();
    return sample;
  }

 private:
  enum Channel : std::size_t { kScl, kSda };
  static constexpr int kByteBits = 9;

  // Finds the rate that the bytes fit, and whether the addresses hold the direction bit.
  void preview(I2cExport rows) {
    constexpr int kRowsRead = 100'000;
    std::optional<I2cExport::Row> last;
    AddressWidth width;
    for (int i = 0; i < kRowsRead; ++i) {
      const auto row = rows.next();
      if (!row) break;
      if (last) fit_rate(*row, row->time - last->time, rows.lines().place());
      last = row;
      width.add(*row);
    }
    if (!last)
      throw InputError(rows.lines().place(), "this export of an I2C analyser has no bytes");
    eight_bits_ = width.is_eight_bits();
  }

  // The clock is of our own making, so it is never quicker than the rules allow.
  void fit_rate(const I2cExport::Row& row, Time since_last, const Place& place) {
    constexpr Time kShortestBit{2'500};
    const Time bit =
        since_last / (kByteBits * (row.starts && row.data ? 2 : 1) + (row.starts ? 1 : 0));
    if (since_last == Time::zero())
      return doubt(place, std::string("two rows have one time") + kRounded);
    if (bit < kShortestBit * 4 / 5)
      doubt(place,
            "these bytes come too fast for 400 kHz, at which they are replayed; slow the bus down, "
            "or check the times");
    bit_ = std::clamp(bit, kShortestBit, bit_);
  }

  // A row's time is that of its last byte. If what comes before does not fit, all later rows are
  // put off alike, so that no wait shrinks.
  void play(const I2cExport::Row& row) {
    if (row.starts) stop();
    const Time lead = !row.starts ? Time{} : bit_ / 2 + (row.data ? kByteBits * bit_ : Time{});
    if (!std::exchange(begun_, true)) {
      now_ = std::min(Time{}, row.time - lead - bit_);
      set(kScl, true, {});
      set(kSda, true, {});
    }
    delay_ = std::max(delay_, now_ - (row.time - lead));
    now_ = row.time - lead + delay_;

    if (row.starts) {
      busy_ = true;
      set(kSda, false, bit_ / 2);
      set(kScl, false, {});
      const unsigned address = eight_bits_ ? row.address >> 1 : row.address;
      // A row has one acknowledge. In a read it is the host's, so the address must have had one.
      send(address << 1 | (row.read ? 1 : 0), row.acknowledged || (row.read && row.data));
    }
    if (row.data) send(*row.data, row.acknowledged);
  }

  void send(unsigned byte, bool acknowledged) {
    const unsigned bits = byte << 1 | (acknowledged ? 0 : 1);
    for (int i = kByteBits - 1; i >= 0; --i) {
      set(kSda, (bits >> i & 1) != 0, bit_ / 2);
      set(kScl, true, bit_ - bit_ / 2);
      set(kScl, false, {});
    }
  }

  void stop() {
    if (!std::exchange(busy_, false)) return;
    set(kSda, false, bit_ / 2);
    set(kScl, true, bit_ / 2);
    set(kSda, true, bit_ / 2);
  }

  void set(Channel channel, bool level, Time then_wait) {
    samples_.push_back({now_, channel, level ? 1U : 0U, 1});
    now_ += then_wait;
  }

  std::vector<Signal> signals_{make_signal("", "SCL", 1, kScl, 0),
                               make_signal("", "SDA", 1, kSda, 0)};
  I2cExport rows_;
  Time bit_{10'000};  // 100 kHz, unless the rows are too close for that
  bool eight_bits_ = false;
  std::deque<Sample> samples_;
  Time now_{};
  Time delay_{};
  bool begun_ = false;
  bool busy_ = false;
};

}  // namespace

std::unique_ptr<Capture> open_decoded_i2c(const std::filesystem::path& path) {
  return std::make_unique<DecodedI2c>(path);
}

}  // namespace dispsim
