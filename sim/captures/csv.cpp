#include "sim/captures/csv.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "sim/captures/csv_column.h"
#include "sim/captures/csv_header.h"
#include "sim/captures/row_times.h"

namespace dispsim {
namespace {

// The slowest of the usual sample rates on whose grid all these times lie, to within rounding.
std::optional<std::uint64_t> fit_sample_rate(const std::vector<Time>& times) {
  constexpr std::array<std::uint64_t, 17> kRates{1000, 1200, 1250, 1500, 1600, 2000,
                                                 2400, 2500, 3000, 3125, 3200, 4000,
                                                 4800, 5000, 6250, 6400, 8000};
  for (std::uint64_t decade = 1; decade <= 100'000; decade *= 10) {
    for (const std::uint64_t rate : kRates) {
      const double period = 1e9 / static_cast<double>(rate * decade);
      const auto on_grid = [&](Time time) {
        return std::abs(std::remainder(static_cast<double>((time - times[0]).count()), period)) <=
               1;
      };
      if (std::ranges::all_of(times, on_grid)) return rate * decade;
    }
  }
  return std::nullopt;
}

class Csv final : public Capture {
 public:
  Csv(const std::filesystem::path& path, std::optional<std::uint64_t> hertz)
      : lines_(path), header_(read_csv_header(lines_)) {
    if (hertz && !header_.hertz) header_.hertz = hertz;
    if (!header_.time_power && !header_.hertz) {
      throw InputError(
          {path.string(), header_.line},
          header_.counts_samples ? "the first column counts samples; pass --sample-rate"
          : header_.time_column  ? "the time column has no unit; give it a name such as 'Time [s]'"
                                 : "there is no 'Time [s]' column or sample rate; if each row is a "
                                   "sample, pass --sample-rate");
    }
    for (const std::string& label : header_.columns)
      columns_.push_back({CsvColumn(label), !label.empty()});
    column_ = columns_.size();
  }

  // Learns the columns' widths, and perhaps the sample rate, from the first rows of another copy.
  void preview(Csv copy) {
    constexpr std::size_t kRowsRead = 10'000;
    std::vector<Time> times;
    std::string levels;
    std::size_t repeats = 0;
    while (times.size() < kRowsRead && copy.rows_ < 100 * kRowsRead && copy.read_row()) {
      times.push_back(copy.now_);
      const std::string after_time = copy.last_row_.substr(copy.cells_.front().size());
      repeats += std::exchange(levels, after_time) == after_time ? 1 : 0;
      for (std::size_t i = 0; i < columns_.size(); ++i)
        columns_[i].format.widen_for(copy.cells_[i]);
    }
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      const CsvColumn& format = columns_[i].format;
      if (columns_[i].wanted)
        signals_.push_back(make_signal("", format.name(), format.width(), i, header_.line));
    }
    if (repeats <= times.size() / 16) refuse_row_numbers(times);
    if (header_.hertz) return;
    header_.hertz = fit_sample_rate(times);
    if (!header_.hertz) return;
    const double period = 1e9 / static_cast<double>(*header_.hertz);
    warn(fmt::format(
        "the file gives no sample rate; its times fit one sample in {}. Pass --sample-rate if that "
        "is wrong",
        period < 1000 ? fmt::format("{:.4g} ns", period) : format_time(period_of(*header_.hertz))));
  }

  const std::vector<Signal>& signals() const override { return signals_; }
  Time sample_period() const override {
    return header_.hertz ? period_of(*header_.hertz) : Time{1};
  }
  int line() const override { return lines_.place().line; }
  double fraction_read() const override { return lines_.fraction_read(); }
  Strings warnings() const override { return warnings_; }
  Time time() const override {
    return header_.time_column ? now_
                               : time_of_sample(std::max<std::uint64_t>(rows_, 1) - 1,
                                                header_.hertz.value_or(1), lines_.place());
  }

  void keep_only(const std::function<bool(std::size_t)>& wanted) override {
    for (std::size_t i = 0; i < columns_.size(); ++i)
      columns_[i].wanted = columns_[i].wanted && wanted(i);
  }

  std::optional<Sample> next() override {
    do {
      while (column_ < columns_.size()) {
        if (const auto sample = change_in(column_++)) return sample;
      }
      column_ = 0;
    } while (read_row());
    column_ = columns_.size();
    return std::nullopt;
  }

 private:
  struct Column {
    CsvColumn format;
    bool wanted;
    std::string cell = {};
    std::optional<Sample> last = {};
  };

  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(lines_.place(), cause);
  }
  void warn(const std::string& cause) { warnings_.push_back(lines_.place().str() + ": " + cause); }

  // Asked to drop repeated rows, libsigrok after 0.5 numbers those that are left in place of their
  // times.
  void refuse_row_numbers(const std::vector<Time>& times) const {
    constexpr std::size_t kEnoughRows = 16;
    if (!header_.by_later_sigrok || !header_.time_column || times.size() < kEnoughRows ||
        times.back() - times.front() > sample_period() * std::ssize(times))
      return;
    fail(
        "the time column holds the rows' numbers, as this libsigrok writes with dedup=true, so the "
        "times are lost; export with dedup=false, or replay the .sr file");
  }

  std::optional<Sample> change_in(std::size_t index) {
    Column& column = columns_[index];
    if (!column.wanted || (column.last && cells_[index] == column.cell)) return std::nullopt;
    column.cell = cells_[index];
    std::optional<Sample> sample = column.format.read(column.cell);
    if (!sample)
      fail(fmt::format("{} is {}; expected {}", excerpt(header_.columns[index]),
                       excerpt(column.cell), column.format.expected()));
    const auto levels = [](const Sample& each) {
      return std::tuple(each.value, each.known, each.floating);
    };
    if (column.last && levels(*column.last) == levels(*sample)) return std::nullopt;
    if (column.last && column.last->time == now_)
      fail(excerpt(header_.columns[index]) + " changes twice at one time" + kRounded);
    sample->time = now_;
    sample->channel = index;
    return column.last = sample;
  }

  bool read_row() {
    // The header's reader stopped on the first row.
    while (rows_ == 0 || lines_.next()) {
      keep_alive();
      // Most rows of a sampled capture repeat the one before.
      if (rows_ > 0 && !header_.time_column && lines_.text() == last_row_) {
        ++rows_;
        continue;
      }
      split_cells(lines_.text(), header_.delimiter, cells_);
      if (cells_.empty() && rows_ > 0) continue;
      if (cells_.size() < columns_.size() && !lines_.whole() && rows_ > 0) {
        warn("the file is cut off; its last line is ignored");
        return false;
      }
      if (cells_.size() != columns_.size()) {
        fail(fmt::format("this row has {}, and line {} names {}", counted(cells_.size(), "value"),
                         header_.line, counted(columns_.size(), "column")));
      }
      last_row_ = lines_.text();
      take_time(time_of_row());
      ++rows_;
      return true;
    }
    return false;
  }

  void take_time(Time time) {
    if (std::chrono::abs(time) > kLongestTime) fail(kPastLongestTime);
    if (rows_ > 0 && time < now_) {
      fail(fmt::format("time runs backwards, from {} to {}", format_time(now_), format_time(time)));
    }
    if (rows_ > 0 && time == now_ && header_.time_power)
      doubt(lines_.place(), std::string("two rows have one time") + kRounded);
    now_ = time;
  }

  Time time_of_row() {
    const std::uint64_t hertz = header_.hertz.value_or(1);
    if (!header_.time_column) return time_of_sample(rows_, hertz, lines_.place());
    const std::string_view cell = cells_[*header_.time_column];
    const auto count =
        header_.time_power ? times_.read(cell, *header_.time_power) : parse_scaled(cell, 0);
    if (!count)
      fail("expected a time such as 0.001 or 2026-01-30T14:06:09.05; found " + excerpt(cell));
    if (header_.time_power) return Time{*count};
    if (*count < 0 || parse_scaled(cell, 3).value_or(1) % 1000 != 0)
      fail("expected a whole number with no thousands separator, found " + excerpt(cell));

    if (header_.counts_samples)
      return time_of_sample(static_cast<std::uint64_t>(*count), hertz, lines_.place());

    // sigrok counts in the first power of 1,000 a second that is as fast as its samples. Release
    // 0.5 adds a whole number of those for each sample, and for the first too.
    std::uint64_t per_second = 1;
    while (per_second < hertz) per_second *= 1000;
    const auto units = static_cast<std::uint64_t>(*count);
    if (rows_ == 0) whole_steps_ = units == per_second / hertz;
    if (!whole_steps_) return time_of_sample(units, per_second, lines_.place());
    return time_of_sample(units / (per_second / hertz), hertz, lines_.place()) -
           time_of_sample(1, hertz, lines_.place());
  }

  Lines lines_;
  CsvHeader header_;
  std::vector<Column> columns_;
  std::vector<Signal> signals_;
  Strings warnings_;

  Cells cells_;
  std::string last_row_;
  std::uint64_t rows_ = 0;
  std::size_t column_ = 0;  // the next of this row to look at
  Time now_{};
  bool whole_steps_ = false;
  RowTimes times_;
};

}  // namespace

std::unique_ptr<Capture> open_csv(const std::filesystem::path& path,
                                  std::optional<std::uint64_t> hertz) {
  auto csv = std::make_unique<Csv>(path, hertz);
  csv->preview(Csv(path, hertz));
  return csv;
}

}  // namespace dispsim
