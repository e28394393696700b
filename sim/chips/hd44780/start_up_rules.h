// The rules of powering on and of initialising by instruction.
#pragma once

#include "sim/chips/hd44780/operation.h"

namespace dispsim::hd44780 {

class StartUpRules {
 public:
  // Each strobe, and each whole byte, that the chip takes.
  void check_strobe(const model::Inputs& pins, Time now, const Report& report);
  void check_byte(const model::Transfer& transfer, const Report& report);

  void list_open(OpenFindings& open) const {
    if (early_write_) open.push_back(&*early_write_);
  }

 private:
  void hint_if_early(const model::Inputs& pins, Time now, const Report& report);

  bool known_awake_ = false;
  int opening_function_sets_ = 0;  // negative once anything else has been sent
  Time last_function_set_{};
  std::optional<Finding> early_write_;  // until the next strobe shows whether the capture was cut
  bool configured_ = false;
};

}  // namespace dispsim::hd44780
