// Text in rows and cells, as analysers and spreadsheets write it.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "sim/base/error.h"
#include "sim/base/file.h"
#include "sim/base/quantity.h"

namespace dispsim {

// Streams the lines of a file, whether they end in LF, CRLF or CR.
class Lines {
 public:
  explicit Lines(const std::filesystem::path& path) : file_(path), place_{path.string()} {}

  bool next();  // false at the end
  const std::string& text() const { return text_; }
  bool whole() const { return whole_; }  // it has its line end
  const Place& place() const { return place_; }
  double fraction_read() const { return file_.fraction_read(); }

 private:
  TextFile file_;
  Place place_;
  std::string_view rest_;
  std::string text_;
  bool whole_ = true;
  bool after_return_ = false;
};

using Cells = std::vector<std::string_view>;

// A tab, a semicolon or a comma: the first of those that the line has outside quotes.
char delimiter_of(std::string_view line);

// The cells lose their quotes and blanks, and empty ones at the end are dropped.
void split_cells(std::string_view line, char delimiter, Cells& cells);

// A number such as -0.25, 0,25 or 2.5E-01, times ten to the `power`, to the nearest whole number.
std::optional<std::int64_t> parse_scaled(std::string_view text, int power);

}  // namespace dispsim
