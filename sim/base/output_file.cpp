#include "sim/base/output_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <fstream>
#include <regex>

#include "sim/base/error.h"
#include "sim/base/text.h"

namespace dispsim {
namespace {

namespace fs = std::filesystem;

// The names of the drafts, where a signal handler can read them. Each thread has few open at once.
std::array<std::atomic<const char*>, 4096> drafts;

void swap_draft(const char* from, const char* to) {
  for (auto& slot : drafts) {
    if (const char* expected = from; slot.compare_exchange_strong(expected, to)) return;
  }
}

void remove_drafts(int signal) {
  for (const auto& slot : drafts) {
    if (const char* name = slot) unlink(name);
  }
  std::raise(signal);
}

FileKind kind_of(const fs::path& path) {
  std::string head(4096, '\0');
  std::ifstream file(path, std::ios::binary);
  head.resize(static_cast<std::size_t>(file.read(head.data(), std::ssize(head)).gcount()));
  std::erase(head, '\0');  // of UTF-16
  const auto opens = [&](const char* pattern) {
    return std::regex_search(head, std::regex(pattern));
  };
  const auto named = [&](const Strings& endings) {
    return find_name(endings, path.extension().string()).has_value();
  };

  // Whatever its name, what we wrote ourselves may be written again.
  if (head.empty() || opens(R"(^(<\?xml|<!DOCTYPE|.PNG|GIF8|\[size\]))")) return FileKind::other;
  if (head.find("dispsim chip ") < 128) return FileKind::waves;
  if (named({".yaml", ".yml"}) || opens(R"re((^|[\n\r{,] *)"?chip"? *:)re"))
    return FileKind::vector;
  if (named({".vcd", ".fst", ".gz", ".csv", ".tsv", ".sr", ".dsl", ".656"}) ||
      opens(R"(\$(timescale|scope|var)\b|^PK|^[^\n]*[Tt]ime[^\n]*[,;\t])"))
    return FileKind::capture;
  return named({".elf", ".hex"}) ? FileKind::firmware : FileKind::other;
}

fs::path follow_links(fs::path path) {
  constexpr int kMostLinks = 40;
  std::error_code error;
  for (int i = 0; i < kMostLinks && is_symlink(path, error); ++i)
    path = path.parent_path() / read_symlink(path, error);
  return path;
}

}  // namespace

void check_output(const fs::path& path, FileKind kind) {
  std::error_code absent;
  if (!is_regular_file(path, absent)) return;
  if (InputGuard::protects(path))
    throw InputError({path.string()}, "this is an input, and will not be overwritten");
  constexpr std::array kNames{"", "a vector", "a capture", "waves", "firmware"};
  const FileKind old = kind_of(path);
  if (old == FileKind::other || old == kind) return;
  throw InputError(
      {path.string()},
      fmt::format("this file holds {}, and will not be overwritten with another kind of "
                  "file; give the output another name",
                  kNames.at(static_cast<std::size_t>(old))));
}

OutputFile::OutputFile(const fs::path& path, FileKind kind) : path_(path), target_(path) {
  check_output(path, kind);
  std::error_code reported_on_opening;
  fs::create_directories(path.parent_path(), reported_on_opening);
  const fs::file_status old = status(path, reported_on_opening);
  // /dev/stdout may lead to a file that the shell has opened.
  const bool in_place = old.type() != fs::file_type::not_found &&
                        (!is_regular_file(old) || path.string().starts_with("/dev/") ||
                         path.string().starts_with("/proc/"));
  if (!in_place) {
    if (exists(old) && access(path.c_str(), W_OK) != 0) fail();
    static std::atomic<unsigned> number = 0;
    target_ = follow_links(path);
    draft_ = target_.parent_path() / fmt::format(".dispsim-{}-{}.part", getpid(), ++number);
  }
  file_.reset(std::fopen(draft().c_str(), "wbe"));
  if (!file_) fail();
  if (in_place) return;
  swap_draft(nullptr, draft_.c_str());
  if (exists(old)) permissions(draft_, old.permissions(), reported_on_opening);
}

OutputFile::~OutputFile() {
  if (draft_.empty()) return;
  unlink(draft_.c_str());
  swap_draft(draft_.c_str(), nullptr);
}

void OutputFile::write(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) fail();
}

void OutputFile::commit() {
  if (std::fclose(file_.release()) != 0) fail();
  if (!draft_.empty() && std::rename(draft_.c_str(), target_.c_str()) != 0) fail();
}

void OutputFile::fail() const { throw system_error(path_, "cannot write it"); }

void write_file(const fs::path& path, std::string_view bytes, FileKind kind) {
  OutputFile file(path, kind);
  file.write(bytes);
  file.commit();
}

void remove_drafts_on_signals() {
  std::signal(SIGXFSZ, SIG_IGN);  // so that a limit on a file's size is an error like any other
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler != SIG_DFL) continue;
    action.sa_handler = remove_drafts;
    action.sa_flags = static_cast<int>(SA_RESETHAND);
    sigaction(signal, &action, nullptr);
  }
}

}  // namespace dispsim
