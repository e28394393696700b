// A fixture that breaks one of the two models on purpose.
#pragma once

#include <functional>

#include "sim/chips/hd44780/board.h"
#include "tests/unit/program.h"
#include "tests/unit/wrapped_model.h"

namespace dispsim {

using Fault = std::function<void(std::uint64_t ticks, Outputs&)>;

class FaultyModel final : public WrappedModel {
 public:
  FaultyModel(std::unique_ptr<Model> model, Fault fault)
      : WrappedModel(std::move(model)), fault_(std::move(fault)) {}

  void read(Outputs& outputs) const override {
    real().read(outputs);
    fault_(ticks_, outputs);
  }
  void set_inputs(const SampledPins& inputs, Outputs& outputs) override {
    real().set_inputs(inputs, outputs);
    read(outputs);
  }
  void lower_clock(Ticks ticks, Outputs& outputs) override {
    real().lower_clock(ticks, outputs);
    fault_(ticks_, outputs);
  }
  void advance(Ticks ticks, Outputs& outputs) override {
    ticks_ += ticks.whole;
    real().advance(ticks, outputs);
    fault_(ticks_, outputs);
  }

 private:
  Fault fault_;
  std::uint64_t ticks_ = 0;
};

class BrokenModel : public ProgramTest {
 protected:
  static ChipTypes broken(const Fault& rtl, const Fault& golden = {},
                          ChipType chip = hd44780::chip()) {
    chip.make_board = [=, make = chip.make_board](const Config& config) {
      Board board = make(config);
      if (rtl) wrap_core<FaultyModel>(board, rtl);
      if (golden) wrap_golden<FaultyModel>(board, golden);
      return board;
    };
    return {chip};
  }

  static Fault flip(std::size_t output, std::uint64_t at_tick) {
    return
        [=](std::uint64_t ticks, Outputs& outputs) { outputs[output] ^= ticks == at_tick ? 1 : 0; };
  }

  // At 250 kHz tick 50,000 is at 200 ms. The RTL is due three clocks, 62.5 ns, later.
  static std::string vector() {
    return write(
        "v.yaml",
        "chip: hd44780\nconfig: {fosc: 250kHz}\nsteps:\n- init\n- data: A\n- wait: 300ms\n");
  }
};

}  // namespace dispsim
