#include "sim/cli/workers.h"

#include <algorithm>
#include <utility>

#include "sim/cli/progress.h"

namespace dispsim {

Workers::Workers(std::size_t tests, std::size_t threads, bool fail_fast, Work work)
    : work_(std::move(work)), fail_fast_(fail_fast), slots_(tests), end_(tests) {
  for (std::size_t index = 0; index < tests; ++index) {
    slots_[index].task = std::packaged_task<Record()>([this, index] { return run(index); });
    slots_[index].record = slots_[index].task.get_future();
  }
  while (threads_.size() < std::min(threads, tests)) {
    threads_.emplace_back([this] {
      for (std::size_t index = next_++; index < end_; index = next_++) slots_[index].task();
    });
  }
}

Workers::~Workers() { end_before(0); }

Record Workers::run(std::size_t index) {
  struct Abandoned : std::exception {};
  Slot& slot = slots_[index];
  BenchOptions callbacks;
  callbacks.progress = [&](Time time) {
    if (index >= end_) throw Abandoned();
    slot.simulated = time;
  };
  callbacks.warn = [&](const std::string& text) {
    const std::scoped_lock lock(warnings_mutex_);
    slot.warnings.push_back(text);
  };
  Record record = work_(index, callbacks);
  if (fail_fast_ && record.verdict() == Verdict::fail) end_before(index + 1);
  return record;
}

void Workers::end_before(std::size_t index) {
  std::size_t end = end_;
  while (index < end && !end_.compare_exchange_weak(end, index)) {
  }
}

Record Workers::take(std::size_t index, const std::string& title, const Console& console) {
  constexpr std::chrono::milliseconds kPoll{50};
  Slot& slot = slots_[index];
  Progress progress(console);
  for (bool done = false; !done;) {
    done = slot.record.wait_for(kPoll) == std::future_status::ready;
    if (!done) progress.update(title, slot.simulated);
    const std::scoped_lock lock(warnings_mutex_);
    for (const std::string& text : std::exchange(slot.warnings, {}))
      console.err << "warning: " << text << '\n' << std::flush;
  }
  return slot.record.get();
}

}  // namespace dispsim
