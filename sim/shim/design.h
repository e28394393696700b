// Puts a verilated model behind shim::Design. It is compiled with each model.
#pragma once

#include <unistd.h>
#include <verilated.h>
#include <verilated_vcd_c.h>
#if VM_COVERAGE
#include <verilated_cov.h>
#endif

#include <atomic>
#include <cstdlib>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "runtime.h"
#include "shim.h"
#include "state.h"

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

// The runtime keeps a pointer to each thread's latest context, which another design may still use.
struct ContextDeleter {
  void operator()(VerilatedContext* context) const {
    delete context;
    Verilated::threadContextp(Verilated::defaultContextp());
  }
};
using OwnContext = std::unique_ptr<VerilatedContext, ContextDeleter>;

// `Facts` has what is known only once Verilator has run; see sim/loader/verilate.cpp.
template <typename Facts>
class VerilatedDesign final : public Design {
 public:
  explicit VerilatedDesign(const Options& options)
      : context_(make_context(options)),
        top_(context_.get(), "inside"),
        ports_(Facts::ports(top_)) {
    ports_.push_back({});
    source_folder = options.folder;
    if (options.random_seed != 0)
      scrambler_.emplace(Facts::variables(*top_.rootp), options.random_seed);
    if (options.traced) start_tracing();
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
      if (running_ && !vcd_) {
        Facts::settle(*top_.rootp);
        return nullptr;
      }
      if (!why_stopped_.empty()) return why_stopped_.c_str();
      if (scrambler_ && !running_) start_at_random();
      top_.eval();
      running_ = true;
      return nullptr;
    } catch (const Stopped& stop) {
      running_ = false;
      why_stopped_ = stop.what();
      return why_stopped_.c_str();
    }
  }

  bool unchanged() override { return Facts::kStateIsPlain && watch_.unchanged(); }

  void restore_memories() override {
    if (!scrambler_) return;
    scrambler_->restore_memories();
    if (running_) Facts::recompute_wires(*top_.rootp);
  }

  const char* trace() override {
    file_.text.clear();
    if (vcd_) {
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

  static OwnContext make_context(const Options& options) {
    OwnContext context(new VerilatedContext);
    context->threads(1);
    const std::string hold_off = "+hold_off=" + std::to_string(options.hold_off);
    const char* argument = hold_off.c_str();
    context->commandArgs(1, &argument);
    return context;
  }

  // Verilator keeps all of a design's state in one object, from its member TOP on.
  StateWatch make_watch() {
    auto& symbols = *top_.rootp->vlSymsp;
    std::vector<Bytes> gaps;
    for (const Variable& variable : Facts::variables(symbols.TOP)) {
      if (variable.kind == Variable::constant_memory) gaps.push_back(variable.bytes);
    }
    if constexpr (Facts::kCounts) gaps.push_back(Bytes::of(symbols.__Vcoverage));
    return {{Bytes::of(symbols.TOP).begin, Bytes::of(symbols).end}, gaps};
  }

  void start_tracing() {
    if constexpr (Facts::kCanTrace) {
      context_->traceEverOn(true);
      vcd_ = std::make_unique<VerilatedVcdC>(&file_);
      top_.trace(vcd_.get(), kTraceDepth);
    }
  }

  void start_at_random() {
    scrambler_->fill_memories();
    top_.eval();
    scrambler_->fill_signals();
    Facts::recompute_wires(*top_.rootp);
  }

  OwnContext context_;
  typename Facts::Top top_;
  std::vector<Port> ports_;
  StateWatch watch_ = make_watch();
  std::optional<Scrambler> scrambler_;
  bool running_ = false;
  std::string why_stopped_;
  TraceText file_;
  std::unique_ptr<VerilatedVcdC> vcd_;
  std::uint64_t dumps_ = 0;
};

}  // namespace dispsim::shim
