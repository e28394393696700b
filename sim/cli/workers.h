// Runs tests on several threads, and hands back their records in order.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <future>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "sim/cli/cli.h"
#include "sim/reports/record.h"

namespace dispsim {

class Workers {
 public:
  // Runs test `index`, and passes the two callbacks on to its bench.
  using Work = std::function<Record(std::size_t index, const BenchOptions& callbacks)>;

  // With `fail_fast`, every test after one that fails is abandoned.
  Workers(std::size_t tests, std::size_t threads, bool fail_fast, Work work);
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();  // abandons the tests that are left

  bool is_wanted(std::size_t index) const { return index < end_; }

  // Waits for a test, and meanwhile shows its warnings and its progress.
  Record take(std::size_t index, const std::string& title, const Console& console);

 private:
  struct Slot {
    std::packaged_task<Record()> task;
    std::future<Record> record;
    std::atomic<Time> simulated{};
    Strings warnings;
  };

  Record run(std::size_t index);
  void end_before(std::size_t index);

  Work work_;
  bool fail_fast_;
  std::vector<Slot> slots_;
  std::mutex warnings_mutex_;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<std::size_t> end_;  // this test and all after it are abandoned
  std::vector<std::jthread> threads_;
};

}  // namespace dispsim
