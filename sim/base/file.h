// The one place where files are opened for reading, so that every reader decodes text and reports
// errors alike.
#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "sim/base/error.h"

struct gzFile_s;

namespace dispsim {

class Converter;

// For what errno holds.
InputError system_error(const std::filesystem::path& path, const std::string& action);

struct FileCloser {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using FileHandle = std::unique_ptr<std::FILE, FileCloser>;

// Streams a file's bytes.
class BinaryFile {
 public:
  enum class Unpack { no, gzip_and_fst };  // FST is read as VCD

  explicit BinaryFile(const std::filesystem::path& path, Unpack unpack = Unpack::no);
  BinaryFile(BinaryFile&&) noexcept;
  ~BinaryFile();

  // The next piece, valid until the next call. It is empty only at the end.
  std::string_view read();
  double fraction_read() const;
  const std::filesystem::path& path() const { return path_; }

 private:
  bool is_fst() const;
  std::size_t read_gzip();

  std::filesystem::path path_;
  FileHandle file_;
  std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> gzip_;
  std::unique_ptr<Converter> fst_;
  std::string bytes_;
  std::uintmax_t size_ = 0;
  std::uintmax_t offset_ = 0;
};

// Streams a text file as UTF-8. A byte-order mark is dropped, UTF-16 is converted, and a file in
// gzip or FST is unpacked.
class TextFile {
 public:
  explicit TextFile(const std::filesystem::path& path)
      : file_(path, BinaryFile::Unpack::gzip_and_fst) {}

  std::string_view read();  // as BinaryFile's
  // It stops once it has `enough`, or at a NUL, which shows that the file is not text.
  std::string read_all(std::size_t enough = SIZE_MAX);
  double fraction_read() const { return file_.fraction_read(); }

 private:
  enum class Encoding { unknown, utf8, utf16_little, utf16_big };

  void detect_encoding(std::string_view& bytes);
  void decode_utf16(std::string_view bytes);

  BinaryFile file_;
  Encoding encoding_ = Encoding::unknown;
  std::string decoded_;
  std::u16string unpaired_;
};

// While one of these lives, no OutputFile opens a file that has been read.
class InputGuard {
 public:
  InputGuard();
  InputGuard(const InputGuard&) = delete;
  InputGuard& operator=(const InputGuard&) = delete;
  ~InputGuard();

  // Also for a file that is yet to be read, or is read by a library.
  static void protect(const std::filesystem::path& input);
  static bool protects(const std::filesystem::path& path);
};

}  // namespace dispsim
