// For tests that come between a model and the simulation.
#pragma once

#include <memory>
#include <utility>

#include "sim/model/board.h"

namespace dispsim {

// Passes everything on to a real model.
class WrappedModel : public Model {
 public:
  explicit WrappedModel(std::unique_ptr<Model> real) : real_(std::move(real)) {}

  void read(Outputs& outputs) const override { real_->read(outputs); }
  void set_inputs(const SampledPins& inputs, Outputs& outputs) override {
    real_->set_inputs(inputs, outputs);
  }
  void advance(Ticks ticks, Outputs& outputs) override { real_->advance(ticks, outputs); }
  void lower_clock(Ticks ticks, Outputs& outputs) override { real_->lower_clock(ticks, outputs); }
  bool unchanged() override { return real_->unchanged(); }
  std::string trace() override { return real_->trace(); }

 protected:
  Model& real() const { return *real_; }

 private:
  std::unique_ptr<Model> real_;
};

// Each core or golden model that the board makes will be inside a Wrapper(model, arguments...).
template <typename Wrapper>
void wrap_core(Board& board, auto... arguments) {
  board.make_core = [=, make = board.make_core](Levels levels, const CoreChoice& choice) {
    return std::make_unique<Wrapper>(make(levels, choice), arguments...);
  };
}

template <typename Wrapper>
void wrap_golden(Board& board, auto... arguments) {
  board.make_reference = [=, make = board.make_reference](Levels levels) {
    Reference reference = make(levels);
    reference.golden = std::make_unique<Wrapper>(std::move(reference.golden), arguments...);
    return reference;
  };
}

}  // namespace dispsim
