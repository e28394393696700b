// A board that passes everything on to a real one, for tests that come between it and the bench.
#pragma once

#include <memory>
#include <utility>

#include "sim/bench/chip.h"

namespace dispsim {

class WrappedBoard : public Board {
 public:
  explicit WrappedBoard(std::unique_ptr<Board> real)
      : Board(real->pinout(), real->clocking(), real->times(), real->strobes()),
        real_(std::move(real)) {}

  std::unique_ptr<Golden> make_golden(Levels levels) const override {
    return real_->make_golden(levels);
  }
  std::unique_ptr<Core> make_core(Levels levels, bool traced) const override {
    return real_->make_core(levels, traced);
  }
  std::unique_ptr<Panel> make_panel(Findings& findings) const override {
    return real_->make_panel(findings);
  }
  std::unique_ptr<Checker> make_checker(Levels levels, Findings& findings) const override {
    return real_->make_checker(levels, findings);
  }
  std::unique_ptr<HostSteps> make_host() const override { return real_->make_host(); }

 private:
  std::unique_ptr<Board> real_;
};

}  // namespace dispsim
