// The one place where files are written. A file is written whole or not at all, so that a failure,
// a full disk or Ctrl-C leaves the old one as it was. Any failure throws InputError.
#pragma once

#include <filesystem>
#include <string_view>

#include "sim/base/file.h"

namespace dispsim {

// A file of any of these kinds but the first is replaced only by another of its kind.
enum class FileKind { other, vector, capture, waves, firmware };

// What OutputFile checks first, for refusing a path before any work is done. An empty path passes.
void check_output(const std::filesystem::path& path, FileKind kind = FileKind::other);

class OutputFile {
 public:
  // Folders are made as needed.
  explicit OutputFile(const std::filesystem::path& path, FileKind kind = FileKind::other);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);
  // Where the bytes go until then, for another program to write in our place.
  const std::filesystem::path& draft() const { return draft_.empty() ? target_ : draft_; }
  // Without this, nothing has been written.
  void commit();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path target_;  // with its links followed
  std::filesystem::path draft_;   // empty for a device or a pipe, which is written directly
  FileHandle file_;
};

void write_file(const std::filesystem::path& path, std::string_view bytes,
                FileKind kind = FileKind::other);

// For a program's main(): a signal that ends the program first removes the drafts.
void remove_drafts_on_signals();

}  // namespace dispsim
