// An animated GIF, written as its pictures come.
#pragma once

#include <filesystem>
#include <memory>

#include "sim/base/image.h"
#include "sim/base/output_file.h"
#include "sim/base/quantity.h"

struct GifFileType;

namespace dispsim {

// A GIF counts in hundredths of a second, and viewers slow down a picture that lasts under two. So
// such a picture gives way to the next. Every method throws InputError if it cannot write.
class GifWriter {
 public:
  // It has the size of the first picture, and others are centred on that.
  GifWriter(const std::filesystem::path& path, Image first);
  GifWriter(const GifWriter&) = delete;
  GifWriter& operator=(const GifWriter&) = delete;

  void add(Time since_start, const Image& picture);
  // The last picture stays until `end`, and for at least a second. Then the animation repeats.
  void finish(Time end);

 private:
  struct Closer {
    void operator()(GifFileType* gif) const;
  };

  void write_pending(std::int64_t hundredths);
  void write_part(Rect part, std::int64_t hundredths);
  void check(int status);

  std::filesystem::path path_;
  OutputFile file_;
  std::string bytes_;  // from the encoder
  std::unique_ptr<GifFileType, Closer> gif_;
  Image written_;
  Image pending_;
  std::int64_t pending_since_ = 0;
};

}  // namespace dispsim
