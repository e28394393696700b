// What `dispsim run` keeps of each test, for its reports.
#pragma once

#include <algorithm>
#include <chrono>
#include <string>
#include <string_view>
#include <vector>

#include "sim/bench/job.h"

namespace dispsim {

enum class Verdict { pass, fail, error };

// A file that could not be read has a record too, with no chip.
struct Record {
  std::string chip;
  std::string name;
  Place place;
  std::string checks = {};
  std::string error = {};  // bad input, in place of a result
  Result result = {};
  std::string png = {};  // the result's picture, if a report wants it
  Shots film = {};       // its first screens, with their pictures, likewise
  std::chrono::duration<double> real_time = {};

  std::string title() const { return chip.empty() ? name : chip + " " + name; }
  Verdict verdict() const {
    return !error.empty() ? Verdict::error : result.failure ? Verdict::fail : Verdict::pass;
  }
};

using Records = std::vector<Record>;

inline std::size_t count(const Records& records, Verdict verdict) {
  return static_cast<std::size_t>(std::ranges::count(records, verdict, &Record::verdict));
}

inline std::string_view name_of(Verdict verdict) {
  return verdict == Verdict::pass ? "pass" : verdict == Verdict::fail ? "fail" : "error";
}

}  // namespace dispsim
