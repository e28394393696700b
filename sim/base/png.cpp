#include "sim/base/png.h"

#include <png.h>

#include <string>

#include "sim/base/error.h"
#include "sim/base/file.h"

namespace dispsim {

static_assert(sizeof(Rgb) == 3, "libpng takes the pixels as packed bytes");

Image read_png(const std::filesystem::path& path) {
  constexpr png_uint_32 kLongestSide = 8192;
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  const auto error = [&] {
    return InputError({path.string()}, std::string("cannot read it as a PNG: ") + png.message);
  };
  InputGuard::protect(path);
  if (png_image_begin_read_from_file(&png, path.c_str()) == 0) throw error();
  if (png.width > kLongestSide || png.height > kLongestSide) {
    png_image_free(&png);
    throw InputError({path.string()}, "the picture is past the limit of 8192 pixels a side");
  }
  png.format = PNG_FORMAT_RGB;
  png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  Image image(static_cast<int>(png.width), static_cast<int>(png.height), {255, 255, 255});
  if (png_image_finish_read(&png, nullptr, &image.at(0, 0), 0, nullptr) == 0) throw error();
  return image;
}

std::string encode_png(const Image& image) {
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  png.width = static_cast<png_uint_32>(image.width());
  png.height = static_cast<png_uint_32>(image.height());
  png.format = PNG_FORMAT_RGB;
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&png, bytes.data(), &size, 0, image.data(), 0, nullptr) == 0) {
    throw InputError({"libpng"}, std::string("cannot encode the picture: ") + png.message);
  }
  return bytes.substr(0, size);
}

void write_png(const Image& image, const std::filesystem::path& path) {
  write_file(path, encode_png(image));
}

}  // namespace dispsim
