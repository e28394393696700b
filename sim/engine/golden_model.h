// Puts a golden model behind the Model interface.
#pragma once

#include <memory>
#include <type_traits>
#include <utility>

#include "sim/model/model.h"

namespace dispsim {

// `Adapter` is all that a chip writes: a plain value with set_inputs(seen) and read(outputs), and
// with advance(ticks), half_tick() and read_state(state) if it has a use for them. For a chip that
// its host clocks, set_inputs() may return whether any output has changed.
template <typename Adapter>
class GoldenModel final : public Model {
 public:
  explicit GoldenModel(Adapter adapter) : adapter_(std::move(adapter)) {}

  void read(Outputs& outputs) const override { adapter_.read(outputs); }

  void set_inputs(const SampledPins& inputs, Outputs& outputs) override {
    if constexpr (std::is_void_v<decltype(adapter_.set_inputs(inputs))>) {
      adapter_.set_inputs(inputs);
    } else if (!adapter_.set_inputs(inputs)) {
      return;
    }
    adapter_.read(outputs);
  }

  void advance(Ticks ticks, Outputs& outputs) override {
    if constexpr (kHasOscillator) {
      if (ticks.whole > 0) adapter_.advance(ticks.whole);
    }
    if constexpr (requires { adapter_.half_tick(); }) {
      if (ticks.then_half) adapter_.half_tick();
    }
    adapter_.read(outputs);
  }

  void read_state(ChipState& state) const override {
    if constexpr (requires { adapter_.read_state(state); }) adapter_.read_state(state);
  }

  std::unique_ptr<Model> clone() const override {
    if constexpr (kHasOscillator) return std::make_unique<GoldenModel>(adapter_);
    return nullptr;
  }

 private:
  static constexpr bool kHasOscillator = requires(Adapter adapter) { adapter.advance(1); };

  Adapter adapter_;
};

template <typename Adapter>
std::unique_ptr<Model> make_golden_model(Adapter adapter) {
  return std::make_unique<GoldenModel<Adapter>>(std::move(adapter));
}

}  // namespace dispsim
