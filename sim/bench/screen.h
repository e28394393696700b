// What a display shows, and how it is drawn for people.
#pragma once

#include <string>

#include "sim/bench/image.h"
#include "sim/formats/text.h"

namespace dispsim {

// A chip fills in the keys that it has.
struct Screen {
  Names text = {};                          // one UTF-8 string a row
  Names dots = {};                          // one string a dot row, # lit and . dark
  std::vector<std::uint8_t> segments = {};  // one byte a digit; bit 0 is A, and 1 is lit
  Image picture = {};                       // of a colour panel
  bool painted = true;                      // false while a colour panel has shown no whole field
};

// Rows of equal width with a border round them, each line ending in a newline.
std::string boxed(const Names& rows);

// Dots as block characters, two dot rows to a line.
Names half_blocks(const Names& dots);

struct Glass {
  Rgb background;
  Rgb lit;
  Rgb dark;
};

// A circuit board and bezel round a blank display area of this size.
struct ModulePicture {
  Image image;
  Rect area;
};
ModulePicture draw_module(int width, int height, Rgb background, int header_pins);

// How the dots of an LCD module are laid out, in dots and pixels.
struct LcdLook {
  int cell_width;  // dots between the gaps that part characters; 0 for no gaps
  int cell_height;
  int dot_pitch;  // pixels
  int header_pins;
};

// A yellow-green dot-matrix module.
Image draw_lcd_module(const Names& dots, const LcdLook& look);

}  // namespace dispsim
