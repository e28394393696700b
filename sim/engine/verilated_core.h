// What every RTL adapter shares: a verilated design's ports, clock, reset and trace.
#pragma once

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "sim/model/board.h"

namespace dispsim {

// The design cannot go on: it never settles, or has called $finish.
struct CoreStopped : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// A model that can trace is slower even while it does not, so each core is verilated both ways.
struct BuiltInCore {
  const char* name;
  shim::Create* quick;
  shim::Create* traced;
};

// A core's top module, or that of the circuit board that it is on.
class Top {
 public:
  Top(const BuiltInCore& core, const CoreChoice& choice, const Clocking& clocking);

  // `Value` is the smallest integer that holds the port, or for a wider one its first 32 bits.
  template <typename Value = std::uint8_t>
  Value& port(std::string_view name) const {
    return *static_cast<Value*>(need(name, sizeof(Value)));
  }
  const shim::Port* find(std::string_view name) const;

  void evaluate() const {
    if (const char* why = design_->evaluate()) throw CoreStopped(why);
  }
  shim::Design& design() const { return *design_; }
  bool starts_at_random() const { return starts_at_random_; }

 private:
  void* need(std::string_view name, std::size_t size) const;

  std::unique_ptr<shim::Design> design_;
  bool starts_at_random_;
};

// The design has the ports clk and rst, ce if it has an oscillator, and ce_half if it wants the odd
// beats.
class VerilatedCore : public Model {
 public:
  bool unchanged() final { return top_.design().unchanged(); }
  std::string trace() final { return top_.design().trace(); }

  const Top& top() const { return top_; }

 protected:
  explicit VerilatedCore(Top top) : top_(std::move(top)) {}

  void lower(Ticks ticks) {
    ce_ = ticks.whole != 0 ? 1 : 0;
    ce_half_ = ticks.then_half ? 1 : 0;
    clk_ = 0;
    top_.evaluate();
  }
  void raise() {
    clk_ = 1;
    top_.evaluate();
  }
  void reset();

 private:
  std::uint8_t& enable(std::string_view name) {
    return top_.find(name) != nullptr ? top_.port(name) : absent_;
  }

  Top top_;
  std::uint8_t absent_ = 0;
  std::uint8_t& clk_ = top_.port("clk");
  std::uint8_t& ce_ = enable("ce");
  std::uint8_t& ce_half_ = enable("ce_half");
};

// `Ports` is all that a chip writes. It is made from the top and the chip's own arguments, and has
// drive(levels) and read(outputs). It may have before_reset(), to tie the straps, and
// after_reset(). For a core that its host clocks, drive() evaluates the design as needed, and
// returns whether it did.
template <typename Ports>
class WiredCore final : public VerilatedCore {
 public:
  WiredCore(Top design, Levels levels, const auto&... arguments)
      : VerilatedCore(std::move(design)), ports_{top(), arguments...} {
    try {
      if constexpr (requires { ports_.before_reset(); }) ports_.before_reset();
      ports_.drive(levels);
      reset();
      if constexpr (requires { ports_.after_reset(); }) ports_.after_reset();
    } catch (const CoreStopped&) {  // NOLINT(bugprone-empty-catch): its first clock says so again
    }
  }

  void read(Outputs& outputs) const override { ports_.read(outputs); }

  void set_inputs(const SampledPins& inputs, Outputs& outputs) override {
    if constexpr (std::is_void_v<decltype(ports_.drive(0))>) {
      ports_.drive(inputs.chips[0]);
    } else if (ports_.drive(inputs.chips[0])) {
      read(outputs);
    }
  }

  void lower_clock(Ticks ticks, Outputs& outputs) override {
    lower(ticks);
    read(outputs);
  }

  void advance(Ticks /*ticks*/, Outputs& outputs) override {
    raise();
    read(outputs);
  }

 private:
  Ports ports_;
};

}  // namespace dispsim
