#include "sim/chips/registry.h"

namespace dispsim {

// chips.inc has a DISPSIM_CHIP(name) for each chip listed in CMakeLists.txt.
#define DISPSIM_CHIP(name) \
  namespace name {         \
  ChipType chip();         \
  }
#include "chips.inc"
#undef DISPSIM_CHIP

const ChipTypes& all_chips() {
  static const ChipTypes chips{
#define DISPSIM_CHIP(name) name::chip(),
#include "chips.inc"
#undef DISPSIM_CHIP
  };
  return chips;
}

}  // namespace dispsim
