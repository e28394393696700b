// The bytes of an I2C bus as Saleae's analyser exports them: in Logic 1's layout, with a row for
// each data byte, as its list of results in words, or as Logic 2's table of frames.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "sim/base/text.h"
#include "sim/captures/row_times.h"
#include "sim/captures/table.h"

namespace dispsim {

// Told by the names of its columns.
bool is_i2c_export(const std::filesystem::path& path);

class I2cExport {
 public:
  struct Row {
    Time time;
    bool starts;           // it opens a transfer
    std::uint8_t address;  // as the file gives it, with 7 bits or 8
    bool read;
    std::optional<std::uint8_t> data;
    bool acknowledged;
  };

  explicit I2cExport(const std::filesystem::path& path);

  std::optional<Row> next();

  const Lines& lines() const { return lines_; }
  const Strings& warnings() const { return warnings_; }

 private:
  std::optional<Row> read_packet_row();
  std::optional<Row> read_frame_row();
  std::optional<Row> read_result_row();
  bool has_characters(const std::filesystem::path& path) const;
  bool has(const std::string& column) const;
  std::string_view cell(const std::string& column) const;
  Time time_in(const std::string& column);
  std::optional<std::uint8_t> byte_of(std::string text, const std::string& column) const;
  std::optional<std::uint8_t> byte_in(const std::string& column) const {
    return byte_of(std::string(cell(column)), column);
  }
  bool flag_in(const std::string& column, const Strings& yes, const Strings& no) const;
  [[noreturn]] void fail(const std::string& column, const std::string& expected) const;

  Lines lines_;
  char delimiter_ = ',';
  Strings columns_;
  std::string text_;
  Cells cells_;
  Strings warnings_;
  std::optional<Row> last_;
  std::string packet_;
  RowTimes times_;
  bool as_characters_ = false;
};

}  // namespace dispsim
