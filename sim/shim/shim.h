// A verilated design, seen without Verilator's headers. It is the same for every core.
//
// Another compiler may have built the far side, so no library type and no exception crosses over.
#pragma once

#include <cstdint>

namespace dispsim::shim {

struct Port {
  const char* name;
  bool is_output;
  int width;
  void* value;  // the smallest integer that holds it, or else words of 32 bits, the lowest first
};

struct Options {
  bool traced = false;
  std::uint64_t hold_off = 0;  // in clocks; see dispsim_hold_off.v
  std::uint64_t random_seed =
      0;  // unless this is 0, all but memories' initial contents starts at random
  const char* folder = nullptr;  // of its sources, where it looks first for a file that it opens
};

class Design {
 public:
  virtual ~Design() = default;

  // The list ends with a null name.
  virtual const Port* ports() const = 0;

  // Lets the design settle. Returns null, or why it cannot go on.
  virtual const char* evaluate() = 0;

  // Whether every input, register and wire is as it was at the last call.
  virtual bool unchanged() = 0;

  // After a random start, puts back what the memories held at that start.
  virtual void restore_memories() = 0;

  // VCD text, if the design is traced: the declarations, and on each further call
  // the values that have changed. It lasts until the next call.
  virtual const char* trace() = 0;
};

using Create = Design*(const Options&);

// A design that was built from a user's folder.
struct Loaded {
  Create* create;
  const char* folder;
};

}  // namespace dispsim::shim
