// How a screen is drawn for people.
#pragma once

#include <string>

#include "sim/base/image.h"
#include "sim/model/screen.h"

namespace dispsim {

// Dots as block characters, two dot rows to a line.
Strings half_blocks(const Strings& dots);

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
  bool backlit = true;
};

// A yellow-green dot-matrix module.
Image draw_lcd_module(const Strings& dots, const LcdLook& look);

}  // namespace dispsim
