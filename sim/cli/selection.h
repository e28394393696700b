// Which of the tests `dispsim run` takes, and what their files are called.
#pragma once

#include <string>
#include <vector>

#include "sim/cli/commands.h"
#include "sim/reports/record.h"
#include "sim/vectors/vector.h"

namespace dispsim {

// What is known of a test before it runs.
Record record_of(const Test& test);

struct Selected {
  const Test* test;
  std::string stem;  // a file name that no other test has, in this shard or another
  bool alone;        // no other test passed the filters
};

class Selection {
 public:
  explicit Selection(const RunArguments& arguments);

  std::vector<Selected> choose(const std::vector<Test>& tests) const;

 private:
  Strings filters_;
  std::size_t shard_ = 0;
  std::size_t shards_ = 1;
};

}  // namespace dispsim
