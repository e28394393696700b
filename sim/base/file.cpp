#include "sim/base/file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utf8.h>
#include <zlib.h>

#include <array>
#include <cerrno>
#include <iterator>
#include <mutex>
#include <optional>
#include <set>
#include <system_error>
#include <utility>

#include "sim/base/converter.h"
#include "sim/base/text.h"

namespace dispsim {
namespace {

constexpr std::size_t kChunkBytes = 1 << 16;

// The same by whatever name or link the file is reached.
using FileId = std::pair<dev_t, ino_t>;

std::mutex inputs_mutex;
std::optional<std::set<FileId>> inputs;

std::optional<FileId> id_of(const std::filesystem::path& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return FileId{status.st_dev, status.st_ino};
}

}  // namespace

InputError system_error(const std::filesystem::path& path, const std::string& action) {
  return {{path.string()}, action + ": " + std::generic_category().message(errno)};
}

BinaryFile::BinaryFile(const std::filesystem::path& path, Unpack unpack)
    : path_(path), file_(std::fopen(path.c_str(), "rbe")), gzip_(nullptr, gzclose) {
  if (!file_) throw system_error(path, "cannot open it");
  InputGuard::protect(path);
  std::error_code unknown_size;
  size_ = std::filesystem::file_size(path, unknown_size);
  if (unpack == Unpack::no) return;
  if (is_fst()) {
    fst_ = std::make_unique<Converter>(Strings{"fst2vcd", "-f", absolute(path)}, path);
  } else {
    // It passes on any other file as it is.
    gzip_.reset(gzdopen(fcntl(fileno(file_.get()), F_DUPFD_CLOEXEC, 0), "rb"));
    if (!gzip_) throw system_error(path, "cannot open it");
  }
}

BinaryFile::BinaryFile(BinaryFile&&) noexcept = default;
BinaryFile::~BinaryFile() = default;

// Its first block is a header of 329 bytes, or a wrapper with the whole file in gzip.
bool BinaryFile::is_fst() const {
  using namespace std::string_view_literals;
  std::array<char, 19> bytes{};
  if (pread(fileno(file_.get()), bytes.data(), bytes.size(), 0) <= 0) return false;
  const std::string_view head(bytes.data(), bytes.size());
  return head.starts_with("\0\0\0\0\0\0\0\x01\x49"sv) ||
         (head.starts_with("\xFE\0"sv) && head.ends_with("\x1F\x8B"));
}

std::string_view BinaryFile::read() {
  bytes_.resize(kChunkBytes);
  if (fst_) return {bytes_.data(), fst_->receive(bytes_)};
  if (gzip_) return {bytes_.data(), read_gzip()};
  bytes_.resize(std::fread(bytes_.data(), 1, bytes_.size(), file_.get()));
  if (std::ferror(file_.get()) != 0) throw system_error(path_, "cannot read it");
  offset_ += bytes_.size();
  return bytes_;
}

std::size_t BinaryFile::read_gzip() {
  const int count = gzread(gzip_.get(), bytes_.data(), kChunkBytes);
  int error = Z_OK;
  gzerror(gzip_.get(), &error);
  if (error == Z_ERRNO) throw system_error(path_, "cannot read it");
  if (error != Z_OK)
    throw InputError({path_.string()}, error == Z_BUF_ERROR ? "this compressed file is cut off"
                                                            : "this compressed file is damaged");
  offset_ = static_cast<std::uintmax_t>(std::max<z_off_t>(0, gzoffset(gzip_.get())));
  return static_cast<std::size_t>(count);
}

double BinaryFile::fraction_read() const {
  return size_ == 0 ? 1.0 : static_cast<double>(offset_) / static_cast<double>(size_);
}

std::string_view TextFile::read() {
  std::string_view bytes = file_.read();
  if (encoding_ == Encoding::unknown) detect_encoding(bytes);
  if (encoding_ == Encoding::utf8) return bytes;
  decode_utf16(bytes);
  return decoded_;
}

std::string TextFile::read_all(std::size_t enough) {
  std::string text;
  for (std::string_view piece = read(); !piece.empty(); piece = read()) {
    text += piece;
    if (text.size() >= enough || piece.find('\0') != std::string_view::npos) break;
  }
  return text;
}

void TextFile::detect_encoding(std::string_view& bytes) {
  encoding_ = Encoding::utf8;
  if (bytes.starts_with("\xEF\xBB\xBF")) {
    bytes.remove_prefix(3);
  } else if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    encoding_ = bytes[0] == '\xFF' ? Encoding::utf16_little : Encoding::utf16_big;
    bytes.remove_prefix(2);
  } else if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0')) {
    // All our formats open with an ASCII character, which in UTF-16 has one zero byte.
    encoding_ = bytes[1] == '\0' ? Encoding::utf16_little : Encoding::utf16_big;
  }
}

void TextFile::decode_utf16(std::string_view bytes) {
  const std::size_t high = encoding_ == Encoding::utf16_little ? 1 : 0;
  const auto byte = [&](std::size_t i) -> char32_t { return static_cast<unsigned char>(bytes[i]); };
  std::u16string units = std::exchange(unpaired_, {});
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2)
    units += static_cast<char16_t>(byte(i + high) << 8 | byte(i + 1 - high));
  // The second half of a surrogate pair may be in the next piece.
  if (!units.empty() && (units.back() & 0xFC00) == 0xD800) {
    unpaired_ = units.back();
    units.pop_back();
  }
  decoded_.clear();
  try {
    utf8::utf16to8(units.begin(), units.end(), std::back_inserter(decoded_));
  } catch (const utf8::exception&) {
    throw InputError({file_.path().string()}, "this is not text: it opens as UTF-16, but is not");
  }
}

InputGuard::InputGuard() {
  const std::scoped_lock lock(inputs_mutex);
  inputs.emplace();
}

InputGuard::~InputGuard() {
  const std::scoped_lock lock(inputs_mutex);
  inputs.reset();
}

void InputGuard::protect(const std::filesystem::path& input) {
  const std::scoped_lock lock(inputs_mutex);
  if (const auto id = id_of(input); inputs && id) inputs->insert(*id);
}

bool InputGuard::protects(const std::filesystem::path& path) {
  const std::scoped_lock lock(inputs_mutex);
  const auto id = id_of(path);
  return inputs && id && inputs->contains(*id);
}

}  // namespace dispsim
