#include "sim/base/png.h"

#include <png.h>

#include <string>

#include "sim/base/error.h"
#include "sim/base/output_file.h"

namespace dispsim {

static_assert(sizeof(Rgb) == 3, "libpng takes the pixels as packed bytes");

namespace {

// libpng's simplified reader misreads interlaced 16-bit pictures, so this uses the full one.
class PngReader {
 public:
  explicit PngReader(const std::filesystem::path& path) : file_(path) {
    png_set_read_fn(png_, this, [](png_structp png, png_bytep bytes, std::size_t count) {
      if (!static_cast<PngReader*>(png_get_io_ptr(png))->fill(bytes, count))
        png_error(png, "the file is cut off");
    });
  }
  PngReader(const PngReader&) = delete;
  PngReader& operator=(const PngReader&) = delete;
  ~PngReader() { png_destroy_read_struct(&png_, &info_, nullptr); }

  Image read() {
    constexpr png_uint_32 kLongestSide = 8192;
    guarded([this] { png_read_info(png_, info_); });
    const png_uint_32 width = png_get_image_width(png_, info_);
    const png_uint_32 height = png_get_image_height(png_, info_);
    if (width > kLongestSide || height > kLongestSide)
      throw InputError({file_.path().string()},
                       "the picture is past the limit of 8192 pixels a side");

    Image image(static_cast<int>(width), static_cast<int>(height));
    std::vector<png_bytep> rows;
    rows.reserve(height);
    for (int y = 0; y < image.height(); ++y) rows.push_back(&image.at(0, y).r);
    guarded([&] {
      const png_color_16 white{0, 255, 255, 255, 255};
      png_set_expand(png_);
      png_set_scale_16(png_);
      png_set_gray_to_rgb(png_);
      png_set_gamma(png_, PNG_DEFAULT_sRGB, PNG_DEFAULT_sRGB);
      png_set_background(png_, &white, PNG_BACKGROUND_GAMMA_SCREEN, 0, 1);
      png_read_image(png_, rows.data());
    });
    return image;
  }

 private:
  // libpng leaves by longjmp, so `work` may hold nothing that has a destructor.
  template <typename Work>
  void guarded(Work work) {
    if (setjmp(png_jmpbuf(png_)) != 0)
      throw InputError({file_.path().string()}, "cannot read it as a PNG: " + error_);
    work();
  }

  bool fill(png_bytep bytes, std::size_t count) {
    for (; count > 0; --count, rest_.remove_prefix(1)) {
      if (rest_.empty() && (rest_ = file_.read()).empty()) return false;
      *bytes++ = static_cast<png_byte>(rest_.front());
    }
    return true;
  }

  static void on_error(png_structp png, png_const_charp message) {
    *static_cast<std::string*>(png_get_error_ptr(png)) = message;
    png_longjmp(png, 1);
  }

  BinaryFile file_;
  std::string_view rest_;
  std::string error_;
  png_structp png_ = png_create_read_struct(PNG_LIBPNG_VER_STRING, &error_, on_error,
                                            [](png_structp, png_const_charp) {});
  png_infop info_ = png_create_info_struct(png_);
};

}  // namespace

Image read_png(const std::filesystem::path& path) { return PngReader(path).read(); }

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
