#include "sim/captures/i2c_export.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "sim/captures/capture.h"

namespace dispsim {
namespace {

constexpr const char* kResult = "decodedprotocolresult";

// "Time [s]" as "times", and "ACK/NAK" as "acknak".
Strings column_keys(const std::string& line) {
  Cells cells;
  split_cells(line, delimiter_of(line), cells);
  Strings keys;
  for (const std::string_view cell : cells) {
    std::erase_if(keys.emplace_back(lower(cell)),
                  [](unsigned char c) { return std::isalpha(c) == 0; });
  }
  return keys;
}

// Leaves `lines` at the row that names the columns, if that is among the first few.
bool find_i2c_header(Lines& lines) {
  constexpr int kMostTitles = 8;
  for (int i = 0; i < kMostTitles && lines.next(); ++i) {
    const Strings keys = column_keys(lines.text());
    const auto has = [&](std::string_view key) { return find_name(keys, key).has_value(); };
    if (has(kResult)) return true;
    if (has("address") && (has("packetid") || has("acknak") || (has("type") && has("starttime"))))
      return true;
  }
  return false;
}

// Logic's ASCII radix gives a printable byte as itself, and any other as a number in quotes.
std::optional<std::uint64_t> parse_character(std::string_view text) {
  if (text.size() == 1) return static_cast<unsigned char>(text.front());
  if (const auto name = find_name({"COMMA", "' '", "\\t", "\\n", "\\r"}, text))
    return std::string_view(", \t\n\r")[*name];
  if (text.size() < 3 || text.front() != '\'' || text.back() != '\'') return std::nullopt;
  return parse_number(text.substr(1, text.size() - 2));
}

}  // namespace

bool is_i2c_export(const std::filesystem::path& path) {
  Lines lines(path);
  return find_i2c_header(lines);
}

I2cExport::I2cExport(const std::filesystem::path& path) : lines_(path) {
  find_i2c_header(lines_);
  delimiter_ = delimiter_of(lines_.text());
  columns_ = column_keys(lines_.text());
  if (has(kResult)) return;
  const std::vector<std::pair<std::string, std::string>> packets{
      {"times", "Time [s]"}, {"data", "Data"}, {"readwrite", "Read/Write"}, {"acknak", "ACK/NAK"}};
  const decltype(packets) frames{{"data", "data"}, {"read", "read"}, {"ack", "ack"}};
  for (const auto& [key, label] : has("type") ? frames : packets) {
    if (!has(key))
      throw InputError(lines_.place(),
                       "this export of an I2C analyser has no column " + excerpt(label));
  }
  as_characters_ = !has("type") && has_characters(path);
}

// In that radix a digit is a character too, so the first rows must tell.
bool I2cExport::has_characters(const std::filesystem::path& path) const {
  constexpr int kRowsRead = 1000;
  Lines lines(path);
  find_i2c_header(lines);
  Cells cells;
  for (int i = 0; i < kRowsRead && lines.next() && lines.whole(); ++i) {
    split_cells(lines.text(), delimiter_, cells);
    for (const char* column : {"address", "data"}) {
      const std::size_t at = find_name(columns_, column).value_or(0);
      if (at < cells.size() && parse_character(cells[at]) && !parse_number(cells[at])) return true;
    }
  }
  return false;
}

std::optional<I2cExport::Row> I2cExport::next() {
  while (lines_.next()) {
    // The ASCII radix writes the byte 22H as a lone quotation mark.
    text_ = lines_.text();
    if (std::ranges::count(text_, '"') == 1) text_.replace(text_.find('"'), 1, "'34'");
    split_cells(text_, delimiter_, cells_);
    if (cells_.empty()) continue;

    std::optional<Row> row;
    try {
      row = has(kResult) ? read_result_row() : has("type") ? read_frame_row() : read_packet_row();
    } catch (const InputError&) {
      if (lines_.whole() || !last_) throw;
      warnings_.push_back(lines_.place().str() + ": the file is cut off; its last line is ignored");
    }
    if (!row) continue;
    if (last_ && row->time < last_->time)
      throw InputError(lines_.place(),
                       fmt::format("time runs backwards, from {} to {}", format_time(last_->time),
                                   format_time(row->time)));
    return last_ = row;
  }
  return std::nullopt;
}

std::optional<I2cExport::Row> I2cExport::read_packet_row() {
  const auto number = byte_in("address");
  if (!number && !last_) fail("address", "an address");

  Row row{time_in("times"),
          false,
          number ? *number : last_->address,
          flag_in("readwrite", {"Read", "R"}, {"Write", "W"}),
          byte_in("data"),
          flag_in("acknak", {"ACK"}, {"NAK", "NACK", "Missing ACK/NAK"})};
  const std::string packet(has("packetid") ? cell("packetid") : "");
  row.starts = std::exchange(packet_, packet) != packet || !last_ || !row.data ||
               row.address != last_->address || row.read != last_->read ||
               (row.read && !last_->acknowledged);
  return row;
}

// Rows of other analysers have other types. An address frame stands for the START before it.
std::optional<I2cExport::Row> I2cExport::read_frame_row() {
  const bool starts = lower(cell("type")) == "address";
  if (!starts && (lower(cell("type")) != "data" || !last_ || cell("ack").empty()))
    return std::nullopt;
  const auto byte = byte_in(starts ? "address" : "data");
  if (!byte) fail(starts ? "address" : "data", "a byte");
  const Time time = time_in("starttime");
  const bool acknowledged = flag_in("ack", {"true"}, {"false"});
  if (starts) return Row{time, true, *byte, flag_in("read", {"true"}, {"false"}), {}, acknowledged};
  return Row{time, false, last_->address, last_->read, byte, acknowledged};
}

// "Setup Write to [0x4E] + ACK", and then "0x38 + ACK". Other analysers' rows have other words.
std::optional<I2cExport::Row> I2cExport::read_result_row() {
  const std::string text(cell(kResult));
  const std::size_t plus = text.rfind(" + ");
  const bool starts = text.starts_with("Setup ");
  if (plus == std::string::npos || (!starts && !last_)) return std::nullopt;
  const std::size_t first = starts ? text.find('[') + 1 : 0;
  const std::string value = text.substr(first, plus - first - (starts ? 1 : 0));
  as_characters_ = parse_character(value) && !parse_number(value);
  const auto byte = byte_of(value, kResult);
  if (!byte) fail(kResult, "a byte");
  const bool acknowledged = text.ends_with("+ ACK");
  if (starts)
    return Row{time_in("times"), true, *byte, text.starts_with("Setup Read"), {}, acknowledged};
  return Row{time_in("times"), false, last_->address, last_->read, byte, acknowledged};
}

bool I2cExport::has(const std::string& column) const {
  return std::ranges::count(columns_, column) > 0;
}

std::string_view I2cExport::cell(const std::string& column) const {
  const auto index =
      static_cast<std::size_t>(std::ranges::find(columns_, column) - columns_.begin());
  return index < cells_.size() ? cells_[index] : "";
}

Time I2cExport::time_in(const std::string& column) {
  const auto ns = times_.read(cell(column), 9);
  if (!ns) fail(column, "a time in seconds (such as 0.001)");
  if (std::chrono::abs(Time{*ns}) > kLongestTime)
    throw InputError(lines_.place(), kPastLongestTime);
  return Time{*ns};
}

std::optional<std::uint8_t> I2cExport::byte_of(std::string text, const std::string& column) const {
  if (text.empty()) return std::nullopt;
  // "H (0x48)" has both radixes, and "0b 0100 1000" has blanks.
  const std::size_t hex = text.rfind("(0x");
  if (hex != std::string::npos) text = trim_right(text.substr(hex + 1), ")");
  if (text.starts_with("0b")) std::erase(text, ' ');
  const auto number = as_characters_ ? parse_character(text) : parse_number(text);
  if (!number || *number > 0xFF) fail(column, "a byte (such as 0x27)");
  return static_cast<std::uint8_t>(*number);
}

bool I2cExport::flag_in(const std::string& column, const Strings& yes, const Strings& no) const {
  if (find_name(yes, cell(column))) return true;
  if (!find_name(no, cell(column))) fail(column, yes.front() + " or " + no.front());
  return false;
}

void I2cExport::fail(const std::string& column, const std::string& expected) const {
  throw InputError(lines_.place(),
                   fmt::format("expected {} in column {}, and found {}", expected,
                               find_name(columns_, column).value_or(0) + 1, excerpt(cell(column))));
}

}  // namespace dispsim
