#include "tests/readers/readers.h"

#include <zip.h>

#include <fstream>

#include "sim/base/png.h"
#include "sim/captures/survey.h"
#include "sim/chips/registry.h"
#include "sim/vectors/vector.h"
#include "sim/vectors/yaml.h"
#include "sim/wiring/matching.h"

namespace dispsim {
namespace {

void must(bool holds, const std::string& property) {
  if (!holds) throw std::logic_error(property);
}

void read_capture(const std::filesystem::path& file) {
  static const auto board = Config(all_chips().front()).make_board();
  const auto capture = open_capture(file);
  must(capture->sample_period() >= Time::zero(), "a negative sample period");
  std::optional<Wiring> wiring;
  try {
    wiring = match_capture(board.pinout, capture->signals(), {}, [&](const auto& signals) {
               return survey(*open_capture(file), signals);
             }).wiring;
  } catch (const InputError&) {
    // The rest of the file is still worth reading.
  }
  Levels levels = 0;
  Time last = -kLongestTime;
  while (const auto sample = capture->next()) {
    must(sample->time >= last && sample->time <= kLongestTime, "a time out of order or range");
    last = sample->time;
    if (wiring) levels = board.pinout.apply(wiring->apply(*sample), levels);
  }
  must((levels & ~board.pinout.inputs()) == 0, "a level on no pin");
  capture->warnings();
}

void read_picture(const std::filesystem::path& file) { read_png(file); }

void read_vector(const std::filesystem::path& file) {
  for (const Test& test : load_vectors(file, all_chips())) {
    const std::string written = to_yaml(test.steps);
    try {
      must(to_yaml(parse_yaml(written, "")) == written, "steps change when saved: " + written);
    } catch (const InputError& error) {
      must(false, "saved steps are refused: " + written + ": " + error.what());
    }
  }
}

}  // namespace

void write_session(const std::filesystem::path& file, const std::string& metadata,
                   const std::vector<std::string>& chunks) {
  zip_t* zip = zip_open(file.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
  const auto add = [&](const std::string& name, const std::string& bytes) {
    zip_file_add(zip, name.c_str(), zip_source_buffer(zip, bytes.data(), bytes.size(), 0), 0);
  };
  add("metadata", metadata);
  for (std::size_t i = chunks.size(); i > 0; --i)
    add("logic-1-" + std::to_string(i), chunks[i - 1]);
  must(zip_close(zip) == 0, "cannot write " + file.string());
}

bool try_reader(std::string_view reader, const std::string& bytes,
                const std::filesystem::path& file) {
  const auto read = reader == "vector" ? read_vector
                    : reader == "png"  ? read_picture
                                       : read_capture;
  if (reader == "sr" && !bytes.starts_with("PK")) {
    const std::size_t samples = std::min(bytes.find('\0'), bytes.size());
    const std::size_t half = (samples + bytes.size()) / 2;
    write_session(file, bytes.substr(0, samples),
                  {bytes.substr(samples, half - samples), bytes.substr(half)});
  } else {
    std::ofstream(file, std::ios::binary) << bytes;
  }
  return takes(read, file);
}

bool takes(void (*read)(const std::filesystem::path&), const std::filesystem::path& file) {
  try {
    read(file);
    return true;
  } catch (const InputError& error) {
    must(std::string_view(error.what()).starts_with(file.string()),
         std::string("an error that does not name the file: ") + error.what());
    return false;
  }
}

}  // namespace dispsim
