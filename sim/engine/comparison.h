// Judges a core's outputs. A core may be late, and nothing else: each output must pass through the
// golden model's values in their order, and reach each in time.
//
// There are two exceptions, both for a pin whose access time the datasheet gives. Its level may be
// anything during that time. And a level that is not yet due may be passed over, if an access or
// the end of a read overtakes it, or if it is itself that of an access.
#pragma once

#include <cstdint>
#include <exception>
#include <vector>

#include "sim/model/clocking.h"
#include "sim/model/pins.h"

namespace dispsim {

struct Mismatch : std::exception {
  Mismatch(const Pin& output, std::uint64_t from_rtl, std::uint64_t from_golden)
      : pin(&output), rtl(from_rtl), golden(from_golden) {}

  const Pin* pin;
  std::uint64_t rtl;
  std::uint64_t golden;
};

// In clocks, beyond what our own cores are allowed.
struct Lateness {
  std::uint64_t of_output = 0;
  std::uint64_t of_any = 0;
};

class Comparison {
 public:
  // `rtl` is what the core starts with. It may be `latency` clocks later than is said below, except
  // where the datasheet gives a time.
  Comparison(const Pinout& pinout, const Clocking& clocking, std::uint64_t latency,
             const Outputs& rtl);

  // The golden model's outputs after a beat on `clock`, which the core must have followed by the
  // clock `due`.
  void expect(const Outputs& golden, std::uint64_t clock, std::uint64_t due) {
    for (std::size_t word = 0; word < words_; ++word) {
      if (golden[word] != golden_[word]) add(word, {golden[word], clock, due + latency_});
    }
  }
  // The same after these edges of the pins.
  void expect_answer(const Outputs& golden, Edges edges, std::uint64_t clock, std::uint64_t due);

  // The core's outputs on either half of `clock`. This and the next two throw Mismatch.
  void follow(const Outputs& rtl, std::uint64_t clock) {
    for (std::size_t word = 0; word < words_; ++word) {
      if (rtl[word] != shown_[word]) [[unlikely]]
        accept(word, rtl[word], clock);
    }
  }
  // The core has had the rising edge of `clock`.
  void check_deadlines(const Outputs& rtl, std::uint64_t clock) {
    if (awaited_ != 0) find_overdue(rtl, clock);
  }

  // In place of all that, for a core that has no latency.
  void check_equal(const Outputs& rtl, const Outputs& golden) const {
    for (std::size_t word = 0; word < words_; ++word) {
      if (rtl[word] != golden[word]) throw Mismatch(*tracks_[word].pin, rtl[word], golden[word]);
    }
  }

  // Whether the passing of time alone could fail the core.
  bool is_waiting(std::uint64_t clock) const { return awaited_ != 0 || clock <= undefined_until_; }

  Lateness lateness(const std::string& output) const;

 private:
  struct Change {
    std::uint64_t value;
    std::uint64_t clock;
    std::uint64_t due;
    bool is_access = false;  // the datasheet leaves the level undefined until then
    bool is_optional = false;
    bool by_datasheet = false;  // `due` has no latency in it
  };

  struct Track {
    const Pin* pin;
    std::uint64_t access_clocks;
    std::uint64_t release_clocks;
    std::vector<Change> awaited = {};  // the oldest first
    std::uint64_t undefined_until = 0;
    std::uint64_t lateness = 0;

    // Whether `value` may stand for `wanted`, because an access has left the level undefined.
    bool could_be(std::uint64_t value, std::uint64_t wanted, std::uint64_t clock) const;
  };

  static void overtake(Track& track, const Change& change);
  void add(std::size_t word, Change change);
  bool reach(std::size_t word, std::uint64_t value, std::uint64_t clock);
  void accept(std::size_t word, std::uint64_t value, std::uint64_t clock);
  void find_overdue(const Outputs& rtl, std::uint64_t clock);

  std::uint64_t latency_;
  std::size_t words_;
  std::vector<Track> tracks_;  // by word
  Outputs golden_;             // the golden model's latest values
  Outputs shown_;              // those of them that the core has reached
  std::size_t awaited_ = 0;
  std::uint64_t undefined_until_ = 0;
};

}  // namespace dispsim
