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
#include "sim/formats/reports/record.h"

namespace dispsim {

class Workers {
 public:
  // Runs test `index`, and passes the two callbacks on to its bench.
  using Work = std::function<Record(std::size_t index, const BenchOptions& callbacks)>;

  Workers(std::size_t tests, std::size_t threads, Work work);
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();  // abandons the tests that are left

  // Waits for a test, and meanwhile shows its warnings and its progress.
  Record take(std::size_t index, const std::string& title, const Console& console);

 private:
  struct Slot {
    std::packaged_task<Record()> task;
    std::future<Record> record;
    std::atomic<Time> simulated{};
    Names warnings;
  };

  Record run(std::size_t index);

  Work work_;
  std::vector<Slot> slots_;
  std::mutex warnings_mutex_;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<bool> abandoned_ = false;
  std::vector<std::jthread> threads_;
};

}  // namespace dispsim
