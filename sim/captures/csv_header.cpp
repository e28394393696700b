#include "sim/captures/csv_header.h"

#include <algorithm>
#include <cctype>

#include "sim/captures/capture.h"

namespace dispsim {
namespace {

constexpr int kMostTitleLines = 1000;
constexpr const char* kNoCapture = "this is not a capture: expected VCD, CSV or a sigrok session";

// What follows the colon of a comment such as "; Samplerate: 1 MHz". A spreadsheet may have quoted
// it, split it into cells or padded it.
std::optional<std::string> comment_value(std::string line, std::string_view key) {
  std::erase(line, '"');
  const std::size_t start = line.find_first_not_of(";,\t ");
  const std::size_t colon = line.find(':');
  if (colon == std::string::npos || !lower(line.substr(start)).starts_with(key))
    return std::nullopt;
  return trim_right(line.substr(colon + 1), ";,\t ");
}

Strings names_in(const std::string& line, char delimiter) {
  Cells cells;
  split_cells(line, delimiter, cells);
  return {cells.begin(), cells.end()};
}

bool is_row_of_numbers(const Strings& cells) {
  const auto first = std::ranges::find_if(cells, [](const auto& cell) { return !cell.empty(); });
  const auto numbers = std::ranges::count_if(
      cells, [](const auto& cell) { return parse_scaled(cell, 0).has_value(); });
  return first != cells.end() && parse_scaled(*first, 0) && numbers >= 2;
}

// "Time [s]", "time (ms)", or sigrok's "Time" and "microseconds".
bool find_time_unit(const std::string& column, CsvHeader& header) {
  std::string name = lower(column);
  for (const std::string_view micro : {"\u00B5", "\u03BC"}) {
    if (const std::size_t at = name.find(micro); at != std::string::npos)
      name.replace(at, micro.size(), "u");
  }
  std::erase_if(name, [](unsigned char c) { return std::isalpha(c) == 0; });
  if (const auto unit = find_name({"timens", "timeus", "timems", "times"}, name)) {
    header.time_power = 3 * static_cast<int>(*unit);
    return true;
  }
  return find_name(
             {"time", "samples", "milliseconds", "microseconds", "nanoseconds", "picoseconds"},
             name)
      .has_value();
}

bool is_surely_header(const std::string& line) {
  const Strings cells = names_in(line, delimiter_of(line));
  CsvHeader header;
  for (const std::string& cell : cells) find_time_unit(cell, header);
  return cells.size() > 1 && (header.time_power || find_name(cells, "logic"));
}

// sigrok labels each column with its unit unless asked not to, and names them in a comment.
void name_columns(const Strings& channels, const Place& place, CsvHeader& header) {
  const bool by_unit = find_name(header.columns, "logic").has_value();
  if (by_unit && channels.empty()) {
    throw InputError(place,
                     "the columns have no names; export with sigrok's header, or label=channel");
  }
  if (header.columns.empty()) header.columns = channels;
  for (std::size_t i = 0, channel = 0; i < header.columns.size(); ++i) {
    std::string& name = header.columns[i];
    if (!header.time_column && find_time_unit(name, header)) {
      if (by_unit && i > 0)
        throw InputError(place, "the columns have been moved, and have no names");
      header.time_column = i;
      name.clear();
    } else if (by_unit && !name.empty() && channel < channels.size()) {
      name = channels[channel++];
    }
  }
}

}  // namespace

CsvHeader read_csv_header(Lines& lines) {
  CsvHeader header;
  Strings channels;
  std::string labels;  // the last line that is neither blank nor one of sigrok's comments
  for (int titles = 0; lines.next() && titles < kMostTitleLines;) {
    const std::string& line = lines.text();
    if (line.find('\0') != std::string::npos) break;
    // Below a row that can only be the header, any line is a row, and is judged as one.
    const bool below_header = is_surely_header(labels);
    header.delimiter = delimiter_of(below_header ? labels : line);
    const Strings cells = names_in(line, header.delimiter);
    if (line.find_first_not_of(";,\t \"") == std::string::npos) continue;

    if (below_header || (is_row_of_numbers(cells) && (cells != channels || !labels.empty()))) {
      header.columns = names_in(labels, header.delimiter);
      const Place place{lines.place().file, header.line};
      name_columns(channels, place, header);
      if (header.columns.empty())
        throw InputError(lines.place(), "no row above this one names the columns");
      return header;
    }

    ++titles;
    auto rate = comment_value(line, "samplerate");
    if (!rate) rate = comment_value(line, "meta samplerate");
    if (rate) {
      std::ranges::replace(*rate, ',', '.');
      header.hertz = parse_sample_rate(*rate, lines.place());
      labels.clear();
    } else if (const auto names = comment_value(line, "channels (")) {
      channels = names_in(*names, delimiter_of(*names));
      header.line = lines.place().line;
      labels.clear();
    } else {
      labels = line;
      header.line = lines.place().line;
    }
  }
  throw InputError({lines.place().file, 1},
                   is_surely_header(labels) ? "the table has no rows" : kNoCapture);
}

}  // namespace dispsim
