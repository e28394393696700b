// What a golden model holds, for the waves. It lists the same things in the same order every time.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace dispsim {

struct ChipState {
  struct Register {
    std::string_view name;  // the datasheet's
    int width;
    std::uint64_t value;
    std::size_t chip = 0;  // from 1, on a board that may have several
  };
  struct Write {
    unsigned number;  // it changes with each write
    std::string (*describe)(unsigned address, unsigned data);
    unsigned address;
    unsigned data;
    std::size_t chip = 0;
  };

  std::vector<Register> registers;
  std::vector<Write> writes;  // the latest of each chip

  void add(std::initializer_list<Register> more, std::size_t chip = 0) {
    for (const Register& each : more)
      registers.push_back({each.name, each.width, each.value, chip});
  }
  void add(const auto& last, decltype(Write::describe) describe, std::size_t chip = 0) {
    writes.push_back({last.number, describe, last.address, last.data, chip});
  }
};

}  // namespace dispsim
