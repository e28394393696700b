#include "sim/formats/file.h"

#include <cerrno>
#include <system_error>

#include "sim/formats/error.h"
#include "sim/formats/text.h"

namespace dispsim {
namespace {

constexpr std::size_t kChunkBytes = 1 << 16;

InputError system_error(const std::filesystem::path& path, const std::string& action) {
  return {{path.string()}, action + ": " + std::generic_category().message(errno)};
}

}  // namespace

TextFile::TextFile(const std::filesystem::path& path)
    : path_(path), file_(std::fopen(path.c_str(), "rb")) {
  if (!file_) throw system_error(path, "cannot open it");
  std::error_code unknown_size;
  size_ = std::filesystem::file_size(path, unknown_size);
}

std::string_view TextFile::read() {
  bytes_.resize(kChunkBytes);
  bytes_.resize(std::fread(bytes_.data(), 1, bytes_.size(), file_.get()));
  if (std::ferror(file_.get()) != 0) throw system_error(path_, "cannot read it");
  const bool first = offset_ == 0;
  offset_ += bytes_.size();
  if (first) detect_encoding();
  if (encoding_ == Encoding::utf8) return bytes_;
  decode_utf16();
  return decoded_;
}

std::string TextFile::read_all() {
  std::string text;
  for (std::string_view piece = read(); !piece.empty(); piece = read()) text += piece;
  return text;
}

double TextFile::fraction_read() const {
  return size_ == 0 ? 1.0 : static_cast<double>(offset_) / static_cast<double>(size_);
}

void TextFile::detect_encoding() {
  if (bytes_.starts_with("\xEF\xBB\xBF")) {
    bytes_.erase(0, 3);
  } else if (bytes_.starts_with("\xFF\xFE") || bytes_.starts_with("\xFE\xFF")) {
    encoding_ = bytes_[0] == '\xFF' ? Encoding::utf16_little : Encoding::utf16_big;
    bytes_.erase(0, 2);
  } else if (bytes_.size() >= 2 && (bytes_[0] == '\0') != (bytes_[1] == '\0')) {
    // All our formats open with an ASCII character, which in UTF-16 has one zero byte.
    encoding_ = bytes_[1] == '\0' ? Encoding::utf16_little : Encoding::utf16_big;
  }
}

void TextFile::decode_utf16() {
  const std::size_t high = encoding_ == Encoding::utf16_little ? 1 : 0;
  const auto byte = [&](std::size_t i) -> char32_t {
    return static_cast<unsigned char>(bytes_[i]);
  };
  decoded_.clear();
  for (std::size_t i = 0; i + 1 < bytes_.size(); i += 2) {
    const char32_t unit = byte(i + high) << 8 | byte(i + 1 - high);
    if ((unit & 0xFC00) == 0xD800) {
      high_surrogate_ = unit & 0x3FF;
    } else if ((unit & 0xFC00) == 0xDC00) {
      decoded_ += to_utf8(0x10000 + (high_surrogate_ << 10 | (unit & 0x3FF)));
    } else {
      decoded_ += to_utf8(unit);
    }
  }
}

OutputFile::OutputFile(const std::filesystem::path& path) : path_(path) {
  std::error_code reported_by_fopen;
  std::filesystem::create_directories(path.parent_path(), reported_by_fopen);
  file_.reset(std::fopen(path.c_str(), "wb"));
  if (!file_) fail();
}

void OutputFile::write(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) fail();
}

void OutputFile::flush() {
  if (std::fflush(file_.get()) != 0) fail();
}

void OutputFile::fail() const { throw system_error(path_, "cannot write it"); }

void refuse_overwrite(const std::filesystem::path& output, const std::filesystem::path& input) {
  std::error_code either_is_missing;
  if (std::filesystem::equivalent(output, input, either_is_missing)) {
    throw InputError({output.string()}, "this is an input, and will not be overwritten");
  }
}

}  // namespace dispsim
