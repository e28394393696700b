// What the HX8218's tests share.
#pragma once

#include <string>

#include "tests/unit/program.h"

namespace dispsim {

template <typename Case>
std::string hx_case_name(const testing::TestParamInfo<Case>& info) {
  return info.param.name;
}

inline std::string hx_vector(const std::string& input, const std::string& steps) {
  return "chip: hx8218\nconfig: {input: " + input + "}\nsteps: [" + steps + "]\n";
}

inline unsigned hx_timing_code(bool f, bool v, bool h) {
  unsigned code = 1;
  for (const bool bit : {f, v, h, v != h, f != h, f != v, (f != v) != h}) {
    code = code << 1U | (bit ? 1U : 0U);
  }
  return code;
}

}  // namespace dispsim
