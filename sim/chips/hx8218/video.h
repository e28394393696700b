// A video signal as the video step describes it, line by line.
#pragma once

#include <optional>
#include <vector>

#include "sim/chips/hx8218/source.h"

namespace dispsim::hx8218 {

class Video {
 public:
  explicit Video(const Value& argument);

  // Throws InputError if a key has no meaning in this format.
  void check(Format format) const;

  int lines_in_field(Format format, bool second_field) const;

  // How many of a field's lines still carry the picture of the field before, or drive it.
  int lines_run_over(Format format) const;

  // The video inputs for each clock of a line.
  std::vector<Levels> line(Format format, bool second_field, int number) const;

  std::uint64_t fields;
  std::optional<std::uint64_t> hertz;
  std::optional<int> from_line;
  std::optional<int> to_line;

 private:
  struct Porches {
    int front;
    int sync;
    int back;

    int before() const { return sync + back; }
  };
  enum class Sync { low, high, off };
  struct Fault {
    int line = -1;
    int amount = 0;  // clocks, or the bits to invert
    bool in_sav = false;
  };

  Sync parse_sync(std::string_view key) const;
  static Porches parse_porches(const Value* value, Porches fallback);
  bool has_half_lines(Format format) const { return half_lines_ || format == Format::ccir601; }
  std::vector<Levels> rgb_line(Format format, int number) const;
  std::vector<Levels> ccir_line(int index) const;
  void add_syncs(std::vector<Levels>& clocks, Format format, bool second_field, int number) const;
  void add_codes(std::vector<Levels>& clocks, bool second_field, int number) const;

  Fields keys_;
  Source source_;
  bool pal_;
  bool half_lines_;
  bool data_enable_;
  Porches horizontal_;
  Porches vertical_;
  Sync hsync_;
  Sync vsync_;
  Fault short_line_;
  Fault bad_code_;
};

}  // namespace dispsim::hx8218
