#include "sim/base/gif.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

namespace dispsim {
namespace {

constexpr std::size_t kGifColours = 256;
constexpr std::int64_t kShortestDelay = 2;
constexpr std::int64_t kLongestDelay = 0xFFFF;
constexpr std::int64_t kLastDelay = 100;
constexpr std::int64_t kLongestStill = std::int64_t{24} * 60 * 60 * 100;  // a day

std::int64_t in_hundredths(Time time) {
  return std::chrono::round<std::chrono::duration<std::int64_t, std::centi>>(time).count();
}

Image centred(const Image& picture, int width, int height) {
  if (picture.width() == width && picture.height() == height) return picture;
  Image canvas(width, height, picture.at(0, 0));
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x)
      canvas.blend(x + (width - picture.width()) / 2, y + (height - picture.height()) / 2,
                   picture.at(x, y), 1);
  }
  return canvas;
}

// A single pixel if there are none.
Rect changed_part(const Image& before, const Image& after) {
  if (before.width() == 0) return {0, 0, after.width(), after.height()};
  int left = after.width(), top = after.height(), right = 0, bottom = 0;
  for (int y = 0; y < after.height(); ++y) {
    for (int x = 0; x < after.width(); ++x) {
      if (before.at(x, y) == after.at(x, y)) continue;
      left = std::min(left, x);
      right = std::max(right, x);
      top = std::min(top, y);
      bottom = y;
    }
  }
  return left > right ? Rect{0, 0, 1, 1} : Rect{left, top, right - left + 1, bottom - top + 1};
}

struct Indexed {
  std::array<GifColorType, kGifColours> colours{};
  std::vector<GifPixelType> pixels;
};

// Colours that differ only in their low bits are merged, with more bits each time, until the rest
// fit. Blue loses a bit first, and green last.
Indexed index_colours(const Image& image, Rect part) {
  constexpr std::array kChannelShifts{0, 16, 8};
  std::uint32_t kept = 0xFFFFFF;
  for (std::size_t round = 0;; ++round) {
    Indexed indexed;
    std::unordered_map<std::uint32_t, std::size_t> numbers;
    for (int i = 0; i < part.width * part.height; ++i) {
      const Rgb colour = image.at(part.x + i % part.width, part.y + i / part.width);
      const auto [entry, is_new] = numbers.try_emplace(colour.number() & kept, numbers.size());
      if (numbers.size() > kGifColours) break;
      if (is_new) indexed.colours[entry->second] = {colour.r, colour.g, colour.b};
      indexed.pixels.push_back(static_cast<GifPixelType>(entry->second));
    }
    if (numbers.size() <= kGifColours) return indexed;
    kept &= ~(1U << round / 3 << kChannelShifts[round % 3]);
  }
}

}  // namespace

void GifWriter::Closer::operator()(GifFileType* gif) const { EGifCloseFile(gif, nullptr); }

GifWriter::GifWriter(const std::filesystem::path& path, Image first)
    : path_(path), file_(path), pending_(std::move(first)) {
  const auto collect = [](GifFileType* gif, const GifByteType* bytes, int size) {
    static_cast<std::string*>(gif->UserData)->append(bytes, bytes + size);
    return size;
  };
  gif_.reset(EGifOpen(&bytes_, collect, nullptr));
  check(gif_ ? GIF_OK : GIF_ERROR);
  EGifSetGifVersion(gif_.get(), true);
  check(EGifPutScreenDesc(gif_.get(), pending_.width(), pending_.height(), 8, 0, nullptr));

  constexpr std::string_view kLoopExtension = "NETSCAPE2.0";
  constexpr std::array<GifByteType, 3> kForEver{1, 0, 0};
  check(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
  check(EGifPutExtensionBlock(gif_.get(), kLoopExtension.size(), kLoopExtension.data()));
  check(EGifPutExtensionBlock(gif_.get(), kForEver.size(), kForEver.data()));
  check(EGifPutExtensionTrailer(gif_.get()));
}

void GifWriter::add(Time since_start, const Image& picture) {
  Image canvas = centred(picture, pending_.width(), pending_.height());
  if (canvas == pending_) return;
  const std::int64_t now = in_hundredths(since_start);
  if (now - pending_since_ >= kShortestDelay) {
    write_pending(now - pending_since_);
    pending_since_ = now;
  }
  pending_ = std::move(canvas);
}

void GifWriter::finish(Time end) {
  write_pending(std::max(in_hundredths(end) - pending_since_, kLastDelay));
  gif_.reset();
  check(GIF_OK);
  file_.commit();
}

void GifWriter::write_pending(std::int64_t hundredths) {
  for (hundredths = std::min(hundredths, kLongestStill); hundredths > 0;
       hundredths -= kLongestDelay) {
    write_part(changed_part(written_, pending_), std::min(hundredths, kLongestDelay));
    written_ = pending_;
  }
}

void GifWriter::write_part(Rect part, std::int64_t hundredths) {
  const GraphicsControlBlock control{DISPOSE_DO_NOT, false, static_cast<int>(hundredths),
                                     NO_TRANSPARENT_COLOR};
  std::array<GifByteType, 4> extension{};
  EGifGCBToExtension(&control, extension.data());
  check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));

  Indexed indexed = index_colours(pending_, part);
  const ColorMapObject colours{kGifColours, 8, false, indexed.colours.data()};
  check(EGifPutImageDesc(gif_.get(), part.x, part.y, part.width, part.height, false, &colours));
  check(EGifPutLine(gif_.get(), indexed.pixels.data(), part.width * part.height));
}

void GifWriter::check(int status) {
  if (status != GIF_OK) throw InputError({path_.string()}, "cannot encode this GIF");
  file_.write(std::exchange(bytes_, {}));
}

}  // namespace dispsim
