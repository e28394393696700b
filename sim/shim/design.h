// Puts a verilated model behind shim::Design. It is compiled with each model.
#pragma once

#include <unistd.h>
#include <verilated.h>
#include <verilated_vcd_c.h>
#if VM_COVERAGE
#include <verilated_cov.h>
#endif

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "runtime.h"
#include "shim.h"

namespace dispsim::shim {

// Collects Verilator's VCD text in memory, for the waves to merge with the bench's own signals.
class TraceText final : public VerilatedVcdFile {
 public:
  bool open(const std::string& /*name*/) override { return true; }
  void close() override {}
  ssize_t write(const char* bytes, ssize_t count) override {
    text.append(bytes, static_cast<std::size_t>(count));
    return count;
  }

  std::string text;
};

struct Bytes {
  const char* begin;
  const char* end;

  std::size_t size() const { return static_cast<std::size_t>(end - begin); }
};

template <typename Object>
Bytes bytes_of(const Object& object) {
  return {reinterpret_cast<const char*>(&object), reinterpret_cast<const char*>(&object + 1)};
}

// `Facts` has what is known only once Verilator has run: the model's class as Top, kTraced,
// kStateIsPlain, ports(top), constants(root) and settle(root).
template <typename Facts>
class VerilatedDesign final : public Design {
 public:
  explicit VerilatedDesign(const Options& options)
      : context_(make_context(options)),
        top_(context_.get(), "inside"),
        ports_(Facts::ports(top_)) {
    ports_.push_back({});
    source_folder = options.folder;
    find_state();
    if constexpr (Facts::kTraced) {
      context_->traceEverOn(true);
      vcd_ = std::make_unique<VerilatedVcdC>(&file_);
      top_.trace(vcd_.get(), kTraceDepth);
    }
  }

  ~VerilatedDesign() override {
    Verilated::threadContextp(context_.get());
    vcd_.reset();
#if VM_COVERAGE
    static std::atomic<int> models = 0;
    const std::string name =
        std::to_string(getpid()) + "-" + top_.modelName() + "-" + std::to_string(++models) + ".dat";
    if (const char* folder = std::getenv("DISPSIM_COVERAGE_DIR"))
      context_->coveragep()->write((folder + ("/" + name)).c_str());
#endif
  }

  const Port* ports() const override { return ports_.data(); }

  const char* evaluate() override {
    try {
      // Once the design has started, the runtime's work around this is for threads and traces.
      if (running_ && !Facts::kTraced) {
        Facts::settle(*top_.rootp);
        return nullptr;
      }
      if (!why_stopped_.empty()) return why_stopped_.c_str();
      top_.eval();
      running_ = true;
      return nullptr;
    } catch (const Stopped& stop) {
      running_ = false;
      why_stopped_ = stop.what();
      return why_stopped_.c_str();
    }
  }

  bool unchanged() override {
    bool same = Facts::kStateIsPlain;
    char* copy = copy_.data();
    for (const Bytes part : state_) {
      same = same && std::memcmp(copy, part.begin, part.size()) == 0;
      if (!same) std::memcpy(copy, part.begin, part.size());
      copy += part.size();
    }
    return same;
  }

  const char* trace() override {
    file_.text.clear();
    if constexpr (Facts::kTraced) {
      if (vcd_->isOpen()) {
        vcd_->dump(++dumps_);  // the waves put in the real time
      } else {
        vcd_->open("");
      }
      vcd_->flush();
    }
    return file_.text.c_str();
  }

 private:
  static constexpr int kTraceDepth = 99;

  static std::unique_ptr<VerilatedContext> make_context(const Options& options) {
    auto context = std::make_unique<VerilatedContext>();
    context->threads(1);
    const std::string hold_off = "+hold_off=" + std::to_string(options.hold_off);
    const char* argument = hold_off.c_str();
    context->commandArgs(1, &argument);
    if (options.random_seed != 0) {
      context->randReset(2);
      context->randSeed(options.random_seed);
    }
    return context;
  }

  // Verilator keeps all of a design's state in one object, from its member TOP on.
  void find_state() {
    const auto& symbols = *top_.rootp->vlSymsp;
    std::vector<Bytes> gaps = Facts::constants(symbols.TOP);
#if VM_COVERAGE
    gaps.push_back(bytes_of(symbols.__Vcoverage));
#endif
    std::sort(gaps.begin(), gaps.end(), [](Bytes a, Bytes b) { return a.begin < b.begin; });
    gaps.push_back({bytes_of(symbols).end, nullptr});
    const char* begin = bytes_of(symbols.TOP).begin;
    for (const Bytes gap : gaps) {
      if (begin < gap.begin) state_.push_back({begin, gap.begin});
      copy_.insert(copy_.end(), begin, gap.begin);
      begin = gap.end;
    }
  }

  std::unique_ptr<VerilatedContext> context_;
  typename Facts::Top top_;
  std::vector<Port> ports_;
  std::vector<Bytes> state_;
  std::vector<char> copy_;  // of those, end to end
  bool running_ = false;
  std::string why_stopped_;
  TraceText file_;
  std::unique_ptr<VerilatedVcdC> vcd_;
  std::uint64_t dumps_ = 0;
};

}  // namespace dispsim::shim
