#include "sim/captures/sigrok.h"

#include <fmt/core.h>
#include <zip.h>

#include <algorithm>
#include <bit>
#include <map>
#include <sstream>
#include <utility>

namespace dispsim {
namespace {

class Archive {
 public:
  explicit Archive(const std::filesystem::path& path) : place_{path.string()} {
    int code = 0;
    zip_.reset(zip_open(path.c_str(), ZIP_RDONLY, &code));
    if (zip_) return;
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    const std::string cause = zip_error_strerror(&error);
    zip_error_fini(&error);
    fail("this zip file is damaged or cut off: " + cause);
  }

  std::size_t size() const { return static_cast<std::size_t>(zip_get_num_entries(zip_.get(), 0)); }

  std::string name(std::size_t index) const {
    const char* name = zip_get_name(zip_.get(), index, 0);
    return name != nullptr ? name : "";
  }

  bool has(const std::string& name) const {
    return zip_name_locate(zip_.get(), name.c_str(), 0) >= 0;
  }

  void open(const std::string& name) {
    name_ = name;
    entry_.reset(zip_fopen(zip_.get(), name.c_str(), 0));
    if (!entry_) fail(fmt::format("cannot read {}: {}", excerpt(name), zip_strerror(zip_.get())));
  }

  // Up to this many bytes of the open entry; none at its end.
  std::string read(std::size_t most) {
    std::string bytes(entry_ ? most : 0, '\0');
    const zip_int64_t count = entry_ ? zip_fread(entry_.get(), bytes.data(), most) : 0;
    if (count < 0)
      fail(fmt::format("{} is damaged: {}", excerpt(name_), zip_file_strerror(entry_.get())));
    bytes.resize(static_cast<std::size_t>(count));
    return bytes;
  }

  const Place& place() const { return place_; }
  [[noreturn]] void fail(const std::string& cause) const { throw InputError(place_, cause); }

 private:
  struct Closer {
    void operator()(zip_t* zip) const { zip_discard(zip); }
    void operator()(zip_file_t* entry) const { zip_fclose(entry); }
  };

  Place place_;
  std::string name_;
  std::unique_ptr<zip_t, Closer> zip_;
  std::unique_ptr<zip_file_t, Closer> entry_;
};

class SigrokSession final : public Capture {
 public:
  SigrokSession(const std::filesystem::path& path, std::optional<std::uint64_t> hertz)
      : archive_(path) {
    read_metadata();
    find_chunks();
    unit_size_ = parse_number(need("unitsize")).value_or(0);
    if (unit_size_ < 1 || unit_size_ > sizeof levels_)
      archive_.fail("its unitsize is not 1 to 8 bytes; the limit is 64 channels");
    const Place place{archive_.place().file + ": samplerate"};
    const bool stated = settings_.contains("samplerate") && !need("samplerate").starts_with("0 ");
    if (!stated && !hertz) archive_.fail("it has no sample rate; pass --sample-rate");
    hertz_ = stated ? parse_sample_rate(need("samplerate"), place) : *hertz;
    for (std::size_t bit = 0; bit < 8 * unit_size_; ++bit) {
      const auto name = settings_.find(fmt::format("probe{}", bit + 1));
      if (name == settings_.end()) continue;
      signals_.push_back(make_signal("", name->second, 1, bit, 0));
      wanted_ |= std::uint64_t{1} << bit;
    }
  }

  const std::vector<Signal>& signals() const override { return signals_; }
  Time sample_period() const override { return period_of(hertz_); }
  int line() const override { return 0; }
  double fraction_read() const override {
    return static_cast<double>(chunks_opened_) / static_cast<double>(chunks_.size());
  }
  Strings warnings() const override {
    if (bytes_.size() == offset_) return {};
    return {archive_.place().str() + ": the last sample is cut off, and is ignored"};
  }

  Time time() const override { return time_of_sample(samples_, hertz_, archive_.place()); }

  void keep_only(const std::function<bool(std::size_t)>& wanted) override {
    for (std::size_t bit = 0; bit < 8 * unit_size_; ++bit) {
      if (!wanted(bit)) wanted_ &= ~(std::uint64_t{1} << bit);
    }
  }

  std::optional<Sample> next() override {
    if (changed_ == 0 && !find_change()) return std::nullopt;
    const auto bit = static_cast<std::size_t>(std::countr_zero(changed_));
    changed_ &= changed_ - 1;
    return Sample{time_of_sample(samples_ - 1, hertz_, archive_.place()), bit, levels_ >> bit & 1,
                  1};
  }

 private:
  static constexpr std::size_t kPieceBytes = 1 << 16;

  void read_metadata() {
    if (!archive_.has("metadata")) {
      archive_.fail(
          archive_.has("meta.json")
              ? "this is Saleae Logic's own format; in Logic, choose File, Export Data, and CSV"
          : archive_.has("header")
              ? "this is DSView's own format; in DSView, choose File, Export, and CSV or VCD"
          : archive_.has("[Content_Types].xml") || archive_.has("mimetype")
              ? "this is a spreadsheet's own format; save it as CSV"
              : "this zip file is not a sigrok session; unpack the capture from it");
    }
    archive_.open("metadata");
    std::istringstream lines(archive_.read(kPieceBytes));
    for (std::string line; std::getline(lines, line);) {
      if (trim(line) == "[device 2]") archive_.fail("it holds two devices; save only one");
      const std::size_t equals = line.find('=');
      if (equals == std::string::npos) continue;
      settings_.emplace(trim(line.substr(0, equals)), trim(line.substr(equals + 1)));
    }
    archive_.read(kPieceBytes);  // at the end, the checksum is compared
  }

  const std::string& need(const std::string& key) const {
    const auto setting = settings_.find(key);
    if (setting == settings_.end()) archive_.fail("its metadata has no " + key);
    return setting->second;
  }

  // An old session has one file of samples, and a newer one has them numbered from 1.
  void find_chunks() {
    if (!settings_.contains("capturefile")) archive_.fail("it has no logic channels");
    const std::string& stem = need("capturefile");
    if (archive_.has(stem)) chunks_.push_back(stem);
    for (std::size_t i = 0; i < archive_.size() && !archive_.has(stem); ++i) {
      if (archive_.name(i).starts_with(stem + "-"))
        chunks_.push_back(fmt::format("{}-{}", stem, chunks_.size() + 1));
    }
    if (chunks_.empty()) archive_.fail("it has no samples");
  }

  // Leaves at least one whole sample in `bytes_`, unless there are no more.
  bool refill() {
    bytes_.erase(0, std::exchange(offset_, 0));
    while (bytes_.size() < unit_size_) {
      const std::string piece = archive_.read(kPieceBytes);
      if (piece.empty() && chunks_opened_ == chunks_.size()) return false;
      if (piece.empty()) archive_.open(chunks_[chunks_opened_++]);
      bytes_ += piece;
    }
    keep_alive();
    return true;
  }

  bool find_change() {
    while (changed_ == 0) {
      if (bytes_.size() - offset_ < unit_size_ && !refill()) return false;
      std::uint64_t levels = 0;
      for (std::size_t i = 0; i < unit_size_; ++i)
        levels |= std::uint64_t{static_cast<unsigned char>(bytes_[offset_++])} << 8 * i;
      changed_ = wanted_ & (samples_++ == 0 ? ~std::uint64_t{0} : levels ^ levels_);
      levels_ = levels;
    }
    return true;
  }

  Archive archive_;
  std::map<std::string, std::string> settings_;
  std::vector<Signal> signals_;
  Strings chunks_;
  std::size_t unit_size_ = 0;
  std::uint64_t hertz_ = 0;
  std::uint64_t wanted_ = 0;

  std::size_t chunks_opened_ = 0;
  std::string bytes_;
  std::size_t offset_ = 0;
  std::uint64_t samples_ = 0;
  std::uint64_t levels_ = 0;
  std::uint64_t changed_ = 0;  // in the last sample, and not yet given out
};

}  // namespace

std::unique_ptr<Capture> open_sigrok(const std::filesystem::path& path,
                                     std::optional<std::uint64_t> hertz) {
  return std::make_unique<SigrokSession>(path, hertz);
}

}  // namespace dispsim
