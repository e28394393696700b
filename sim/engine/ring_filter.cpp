#include "sim/engine/ring_filter.h"

#include <algorithm>
#include <bit>

namespace dispsim {
namespace {

template <typename Visit>
void for_each_bit(Levels bits, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(std::countr_zero(bits));
}

}  // namespace

bool RingFilter::add(const PinChange& change, const Spot& spot, Levels strobes) {
  const Time now = change.time;
  advance_to(now);

  Levels undone = 0;
  for_each_bit((change.before ^ change.after) & strobes, [&](int bit) {
    if (!take_edge(bit, now)) undone |= Levels{1} << bit;
  });
  if (doubtful_ == 0 && waiting_.empty()) return true;
  waiting_.push_back({change, spot});
  waiting_.back().pins.before ^= undone;
  return false;
}

// Returns false if this edge ends a ring.
bool RingFilter::take_edge(int bit, Time now) {
  const Levels pin = Levels{1} << bit;
  EdgeTimes& edges = edges_[static_cast<std::size_t>(bit)];
  if ((doubtful_ & pin) != 0) {
    if (now - edges.doubtful < shape_.under || edges.doubtful - edges.standing < shape_.under) {
      for (auto change = waiting_.rbegin();; ++change) {
        const bool starts_ring = ((change->pins.before ^ change->pins.after) & pin) != 0;
        change->pins.after ^= pin;
        if (starts_ring) break;
        change->pins.before ^= pin;
      }
      doubtful_ &= ~pin;
      rung_ |= pin;
      return false;
    }
    accept_doubtful(bit);
  }
  rung_ &= ~pin;
  if (now - edges.standing > shape_.after_edge) {
    edges.standing = now;
  } else {
    edges.doubtful = now;
    doubtful_ |= pin;
  }
  return true;
}

void RingFilter::accept_doubtful(int bit) {
  EdgeTimes& edges = edges_[static_cast<std::size_t>(bit)];
  edges.standing = edges.doubtful;
  doubtful_ &= ~(Levels{1} << bit);
}

void RingFilter::advance_to(Time now) {
  for_each_bit(doubtful_, [&](int bit) {
    if (now > edges_[static_cast<std::size_t>(bit)].doubtful + shape_.reach) accept_doubtful(bit);
  });
}

Time RingFilter::earliest_doubt() const {
  Time earliest = Time::max();
  for_each_bit(doubtful_, [&](int bit) {
    earliest = std::min(earliest, edges_[static_cast<std::size_t>(bit)].doubtful);
  });
  return earliest;
}

std::optional<RingFilter::Change> RingFilter::next() {
  if (waiting_.empty()) return std::nullopt;
  const Change change = waiting_.front();
  bool waits = false;
  for_each_bit(doubtful_, [&](int bit) {
    waits = waits || edges_[static_cast<std::size_t>(bit)].doubtful <= change.pins.time;
  });
  if (waits) return std::nullopt;
  waiting_.pop_front();
  return change;
}

}  // namespace dispsim
