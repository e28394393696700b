// What every RTL adapter shares: a verilated model's context, clock, reset and trace.
#pragma once

#include <verilated.h>
#include <verilated_vcd_c.h>
#ifdef DISPSIM_COVERAGE
#include <unistd.h>
#include <verilated_cov.h>
#endif

#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>

#include "sim/model/clocking.h"
#include "sim/model/model.h"

namespace dispsim {

// Collects Verilator's VCD text in memory, for the waves to merge with the bench's own signals.
class TraceText final : public VerilatedVcdFile {
 public:
  bool open(const std::string& /*name*/) override { return true; }
  void close() override {}
  ssize_t write(const char* bytes, ssize_t count) override {
    text_.append(bytes, static_cast<std::size_t>(count));
    return count;
  }
  std::string take() { return std::exchange(text_, {}); }

 private:
  std::string text_;
};

// A model inside stepped.v.in takes a whole clock in one evaluation.
template <typename Top>
concept Stepped = requires(Top top) {
  top.flip;
};

// Returns whether the model must be evaluated to see this edge.
template <typename Top>
bool move_clock(Top& top, bool high) {
  if constexpr (Stepped<Top>) {
    if (high) top.flip ^= 1;
    return high;
  } else {
    top.clk = high;
    return true;
  }
}

// `Top` has the ports clk and rst, ce if it has an oscillator, and ce_half if it wants the odd
// beats.
template <typename Top>
class VerilatedCore : public Model {
 public:
  void lower_clock(Ticks ticks) final {
    if constexpr (requires { top_.ce; }) top_.ce = ticks.whole != 0;
    if constexpr (requires { top_.ce_half; }) top_.ce_half = ticks.then_half;
    if (move_clock(top_, false)) top_.eval();
  }

  std::string trace() final {
    if (!vcd_) return {};
    if (vcd_->isOpen()) {
      vcd_->dump(++dumps_);  // the waves put in the real time
    } else {
      vcd_->open("");
    }
    vcd_->flush();
    return text_.take();
  }

  Top& top() { return top_; }
  const Top& top() const { return top_; }

 protected:
  explicit VerilatedCore(const Clocking& clocking)
      : context_(make_context(clocking)), top_(context_.get(), "inside") {
    if constexpr (Stepped<Top>) top_.flip = 0;
  }

  ~VerilatedCore() override {
    vcd_.reset();
    top_.final();
#ifdef DISPSIM_COVERAGE
    static std::atomic<int> models = 0;
    const std::string name = std::to_string(getpid()) + "-" + typeid(Top).name() + "-" +
                             std::to_string(++models) + ".dat";
    if (const char* folder = std::getenv("DISPSIM_COVERAGE_DIR"))
      context_->coveragep()->write((folder + ("/" + name)).c_str());
#endif
  }

  void run_clock(Ticks ticks) {
    lower_clock(ticks);
    move_clock(top_, true);
    top_.eval();
  }

  void start_tracing() {
    context_->traceEverOn(true);
    vcd_ = std::make_unique<VerilatedVcdC>(&text_);
    top_.trace(vcd_.get(), kTraceDepth);
  }

  void reset() {
    top_.rst = 0;
    top_.eval();
    top_.rst = 1;
    for (int i = 0; i < kResetClocks; ++i) run_clock({});
    top_.rst = 0;
    top_.eval();
  }

 private:
  static constexpr int kResetClocks = 4;
  static constexpr int kTraceDepth = 99;

  static std::unique_ptr<VerilatedContext> make_context(const Clocking& clocking) {
    auto context = std::make_unique<VerilatedContext>();
    context->threads(1);
    const std::string hold_off = "+hold_off=" + std::to_string(clocking.hold_off());
    const char* argument = hold_off.c_str();
    context->commandArgs(1, &argument);
#ifdef DISPSIM_RANDOM_STATE
    // For the sign-off: whatever neither reset nor an initial block sets starts at random, and
    // differently at each power-on.
    if (const char* seed = std::getenv("DISPSIM_RANDOM_STATE")) {
      static std::atomic<std::uint64_t> power_ons = 0;
      const std::uint64_t mixed = (parse_number(seed).value_or(1) + power_ons++) * 2'654'435'761;
      context->randReset(2);
      context->randSeed(static_cast<int>(mixed % INT32_MAX) | 1);  // 0 would ask for the time
    }
#endif
    return context;
  }

  std::unique_ptr<VerilatedContext> context_;
  Top top_;
  TraceText text_;
  std::unique_ptr<VerilatedVcdC> vcd_;
  std::uint64_t dumps_ = 0;
};

// `Ports` is all that a chip writes. It has drive(top, levels) and read(top, outputs), and may have
// before_reset(top), to tie the straps, and after_reset(top). For a core that its host clocks,
// drive() evaluates the model as needed, and returns whether it did.
template <typename Top, typename Ports, bool kTraced>
class WiredCore final : public VerilatedCore<Top> {
 public:
  WiredCore(const Ports& ports, const Clocking& clocking, Levels levels)
      : VerilatedCore<Top>(clocking), ports_(ports) {
    if constexpr (kTraced) this->start_tracing();
    if constexpr (requires { ports_.before_reset(this->top()); }) ports_.before_reset(this->top());
    ports_.drive(this->top(), levels);
    this->reset();
    if constexpr (requires { ports_.after_reset(this->top()); }) ports_.after_reset(this->top());
  }

  void read(Outputs& outputs) const override { ports_.read(this->top(), outputs); }

  void set_inputs(const Seen& inputs, Outputs& outputs) override {
    if constexpr (std::is_void_v<decltype(ports_.drive(this->top(), 0))>) {
      ports_.drive(this->top(), inputs.chips[0]);
    } else if (ports_.drive(this->top(), inputs.chips[0])) {
      read(outputs);
    }
  }

  void advance(Ticks ticks, Outputs& outputs) override {
    this->run_clock(ticks);
    read(outputs);
  }

 private:
  Ports ports_;
};

// A model that can trace is slower even while it does not, so each chip is verilated both ways.
template <typename Plain, typename Traced, typename Ports>
std::unique_ptr<Model> make_verilated_core(const Ports& ports, const Clocking& clocking,
                                           Levels levels, bool traced) {
  if (traced) return std::make_unique<WiredCore<Traced, Ports, true>>(ports, clocking, levels);
  return std::make_unique<WiredCore<Plain, Ports, false>>(ports, clocking, levels);
}

}  // namespace dispsim
