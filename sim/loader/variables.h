// Reads from Verilator's C++ what each of a model's variables is.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dispsim {

struct DeclaredVariable {
  std::string name;
  std::string_view kind;  // as in shim::Variable
  int width;              // of one word, if it is an array
};

// `header` declares them. `running_code` is all of the model but what runs only at its start.
std::vector<DeclaredVariable> variables_in(const std::string& header,
                                           std::string_view running_code);

}  // namespace dispsim
