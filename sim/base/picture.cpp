#include "sim/base/picture.h"

#include <fmt/core.h>

#include <cctype>
#include <sstream>

#include "sim/base/file.h"
#include "sim/base/png.h"

namespace dispsim {
namespace {

// Adds the vector's own place to whatever is wrong with the file that it names.
template <typename Load>
auto load_named(const Value& file, Load load) {
  const auto path = std::filesystem::path(file.place().file).parent_path() / file.text();
  try {
    return load(path);
  } catch (const InputError& error) {
    file.fail(error.what());
  }
}

Strings read_dots(const std::filesystem::path& path) {
  Strings rows;
  std::istringstream lines(TextFile(path).read_all());
  Place place{path.string()};
  for (std::string line; std::getline(lines, line);) {
    ++place.line;
    const std::string_view row = trim(line);
    const bool title =
        rows.empty() && !row.empty() && std::isalpha(static_cast<unsigned char>(row[0])) != 0;
    if (row.empty() || title) continue;
    if (row.find_first_not_of("#.") != std::string_view::npos) {
      throw InputError(place, "a picture is a .png file, or rows of # and . only");
    }
    if (!rows.empty() && row.size() != rows.front().size()) {
      throw InputError(place, fmt::format("this row has {} dots, and the first {}", row.size(),
                                          rows.front().size()));
    }
    rows.emplace_back(row);
  }
  if (rows.empty())
    throw InputError(place,
                     "the file has no dots; a picture is a .png file, or rows of # and . only");
  return rows;
}

}  // namespace

Image load_image(const Value& file) { return load_named(file, read_png); }

Strings load_dots(const Value& file) {
  if (!lower(file.text()).ends_with(".png")) return load_named(file, read_dots);
  const Image image = load_image(file);
  Strings rows;
  for (int y = 0; y < image.height(); ++y) {
    std::string& row = rows.emplace_back();
    for (int x = 0; x < image.width(); ++x) {
      row += image.at(x, y).luma() < 128 ? '#' : '.';
    }
  }
  return rows;
}

}  // namespace dispsim
