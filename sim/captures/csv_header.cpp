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
  const std::size_t start = line.find_first_not_of(";#,\t ");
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

// "Time [s]", "t (ms)", "Sample", or sigrok's "Time" and "microseconds".
bool find_time_unit(const std::string& column, CsvHeader& header) {
  std::string name = lower(column);
  for (const std::string_view micro : {"\u00B5", "\u03BC"}) {
    if (const std::size_t at = name.find(micro); at != std::string::npos)
      name.replace(at, micro.size(), "u");
  }
  const bool bracketed = name.find_first_of("[(") != std::string::npos;
  std::erase_if(name, [](unsigned char c) { return std::isalpha(c) == 0; });
  if (find_name({"sample", "samples", "samplenumber", "sampleindex"}, name))
    return header.counts_samples = true;

  const Strings prefixes{"timestamp", "time", bracketed ? "t" : "time"};
  const auto prefix = std::ranges::find_if(
      prefixes, [&](const std::string& each) { return name.starts_with(each); });
  const bool named = prefix != prefixes.end();
  if (named) name.erase(0, prefix->size());
  auto unit =
      find_name({"picoseconds", "nanoseconds", "microseconds", "milliseconds", "seconds"}, name);
  // With its own header, sigrok's unit follows from its rate.
  if (unit && !named && header.hertz && *unit < 4) return true;
  if (!unit && named) unit = find_name({"ps", "ns", "us", "ms", "s"}, name == "sec" ? "s" : name);
  if (unit) header.time_power = 3 * static_cast<int>(*unit) - 3;
  return unit || (named && name.empty());
}

// PicoScope gives the units in a row of their own, as in "(ms),(V)".
bool is_row_of_units(const Strings& cells) {
  const auto units = std::ranges::count_if(
      cells, [](const std::string& cell) { return cell.starts_with('(') && cell.ends_with(')'); });
  return 2 * units > std::ssize(cells) - std::ranges::count(cells, "");
}

std::string with_units(const std::string& labels, const Strings& units, char delimiter) {
  Strings names = names_in(labels, delimiter);
  for (std::size_t i = 0; i < names.size(); ++i)
    names[i] = '"' + names[i] + (i < units.size() ? units[i] : "") + '"';
  return join(names, std::string(1, delimiter));
}

// "24 MHz", "0,01 MHz" or WaveForms' "2e+06Hz".
std::uint64_t stated_rate(std::string text, const Place& place) {
  std::ranges::replace(text, ',', '.');
  const auto hertz = parse_scaled(trim(trim_right(text, "Hz")), 0);
  return parse_sample_rate(hertz && *hertz > 0 ? std::to_string(*hertz) : text, place);
}

// Rigol ends its labels with "t0 = 0s, tInc = 1e-06".
void take_notes(CsvHeader& header) {
  while (!header.columns.empty()) {
    const auto note = split_assignment(header.columns.back());
    if (!note) return;
    const auto picoseconds = parse_scaled(trim(trim_right(note->second, "s")), 12);
    if (lower(trim(note->first)) == "tinc" && picoseconds > 0 && *picoseconds <= std::pico::den)
      header.hertz = static_cast<std::uint64_t>(std::pico::den / *picoseconds);
    header.columns.pop_back();
  }
}

bool is_surely_header(const std::string& line) {
  const Strings cells = names_in(line, delimiter_of(line));
  CsvHeader header{.hertz = 1};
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

    if (!labels.empty() && is_row_of_units(cells)) {
      labels = with_units(labels, cells, header.delimiter);
      continue;
    }
    if (below_header || (is_row_of_numbers(cells) && (cells != channels || !labels.empty()))) {
      header.columns = names_in(labels, header.delimiter);
      take_notes(header);
      const Place place{lines.place().file, header.line};
      name_columns(channels, place, header);
      if (header.columns.empty())
        throw InputError(lines.place(), "no row above this one names the columns");
      return header;
    }

    ++titles;
    if (line.find("libsigrok") != std::string::npos)
      header.by_later_sigrok = line.find("libsigrok 0.5") == std::string::npos;
    auto rate = comment_value(line, "samplerate");
    if (!rate) rate = comment_value(line, "meta samplerate");
    if (!rate) rate = comment_value(line, "sample rate");
    if (rate) {
      header.hertz = stated_rate(*rate, lines.place());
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
