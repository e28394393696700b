// A verilated design's state, as bytes: watched for rest, and scrambled to test its reset.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

namespace dispsim::shim {

struct Bytes {
  char* begin;
  char* end;

  template <typename Object>
  static Bytes of(Object& object) {
    return {reinterpret_cast<char*>(&object), reinterpret_cast<char*>(&object + 1)};
  }
  std::size_t size() const { return static_cast<std::size_t>(end - begin); }
};

struct Variable {
  enum Kind {
    signal,           // a register or a wire
    memory,           // an array of them
    constant_memory,  // one that only initial blocks write, such as a font
  };

  template <typename Object>
  Variable(Object& object, Kind its_kind, int word_width)
      : bytes(Bytes::of(object)), kind(its_kind), width(word_width) {}

  Bytes bytes;
  Kind kind;
  int width;
};

class StateWatch {
 public:
  // It leaves out the gaps, which lie within `all`.
  StateWatch(Bytes all, std::vector<Bytes> gaps) {
    std::sort(gaps.begin(), gaps.end(), [](Bytes a, Bytes b) { return a.begin < b.begin; });
    gaps.push_back({all.end, nullptr});
    char* begin = all.begin;
    for (const Bytes gap : gaps) {
      if (begin < gap.begin) parts_.push_back({begin, gap.begin});
      copy_.insert(copy_.end(), begin, gap.begin);
      begin = gap.end;
    }
  }

  // Since the last call.
  bool unchanged() {
    bool same = true;
    char* copy = copy_.data();
    for (const Bytes part : parts_) {
      same = same && std::memcmp(copy, part.begin, part.size()) == 0;
      if (!same) std::memcpy(copy, part.begin, part.size());
      copy += part.size();
    }
    return same;
  }

 private:
  std::vector<Bytes> parts_;
  std::vector<char> copy_;  // of those, end to end
};

// Puts a design in a state that it might have been left in: anything at all, but for the memories
// that have initial contents.
class Scrambler {
 public:
  Scrambler(std::vector<Variable> variables, std::uint64_t seed)
      : variables_(std::move(variables)), random_(seed) {}

  // Call these on either side of the initial blocks.
  void fill_memories() {
    for (const Variable& variable : variables_) {
      if (variable.kind != Variable::memory) continue;
      fill(variable);
      memories_.push_back({variable.bytes, {variable.bytes.begin, variable.bytes.end}});
    }
  }
  void fill_signals() {
    for (const Variable& variable : variables_) {
      if (variable.kind == Variable::signal) fill(variable);
    }
    for (auto& [bytes, contents] : memories_) contents.assign(bytes.begin, bytes.end);
  }

  // Undoes what those signals have since written to the memories.
  void restore_memories() const {
    for (const auto& [bytes, contents] : memories_)
      std::copy(contents.begin(), contents.end(), bytes.begin);
  }

 private:
  // Verilator needs the bits above a word's width to be 0.
  void fill(const Variable& variable) {
    const int width = variable.width;
    const int size = width <= 8 ? 1 : width <= 16 ? 2 : (width + 31) / 32 * 4;
    int byte = 0;
    for (char* at = variable.bytes.begin; at != variable.bytes.end;
         ++at, byte = (byte + 1) % size) {
      random_ = random_ * 6'364'136'223'846'793'005U + 1'442'695'040'888'963'407U;
      *at = static_cast<char>(random_ >> 56 & ((1U << std::clamp(width - 8 * byte, 0, 8)) - 1));
    }
  }

  std::vector<Variable> variables_;
  std::vector<std::pair<Bytes, std::vector<char>>> memories_;
  std::uint64_t random_;
};

}  // namespace dispsim::shim
