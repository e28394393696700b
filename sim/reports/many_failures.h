// Keeps the report of a run with hundreds of failures short, and its waves few.
#pragma once

#include <string>
#include <vector>

#include "sim/reports/record.h"

namespace dispsim {

class ManyFailures {
 public:
  // For each failed test in turn. The first few are, and so is each that fails in a new way.
  bool is_worth_telling(const Record& failed);
  bool gets_waves(const Record& failed, bool told);

  // What has been left out, and how to get it.
  std::string summary() const;

 private:
  struct Way {
    std::string words;
    std::size_t untold = 0;
  };

  std::size_t failures_ = 0;
  std::size_t with_waves_ = 0;
  std::vector<Way> ways_;
  std::string first_without_waves_;
};

}  // namespace dispsim
