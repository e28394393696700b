#include "sim/vectors/measure.h"

#include <fmt/core.h>

#include <sstream>
#include <utility>
#include <variant>

#include "sim/bench/bench.h"
#include "sim/vectors/expect.h"

namespace dispsim {
namespace {

class PinEvent {
 public:
  PinEvent(const Value& value, const Board& board) {
    std::istringstream words(value.text());
    std::string pin;
    std::string verb;
    if (std::string extra; !(words >> pin >> verb) || words >> extra)
      value.fail("expected a pin and rises, falls or changes, not " + excerpt(value.text()));
    bits_ = need_pin(Value(Value::Kind::plain, value.place(), pin), board);
    const Choices<std::optional<bool>> verbs{
        {"changes", std::nullopt}, {"rises", true}, {"falls", false}};
    to_level_ = Value(Value::Kind::plain, value.place(), verb).choice("event", verbs);
    if (to_level_ && bits_.width > 1) value.fail(bits_.name() + " is a bus, so it can only change");
    name_ = bits_.name() + " " + lower(verb);
  }

  const std::string& name() const { return name_; }

  // Whether it has happened since the last call.
  bool happened(const Bench& bench) {
    const std::uint64_t level = bits_.select(bench.read(*bits_.pin));
    return std::exchange(level_, level).value_or(level) != level &&
           (!to_level_ || *to_level_ == (level != 0));
  }

 private:
  PinBits bits_{};
  std::optional<bool> to_level_;
  std::string name_;
  std::optional<std::uint64_t> level_;
};

std::string shown(Time time) { return format_time(time); }
std::string shown(std::uint64_t count) { return std::to_string(count); }

template <typename Amount>
class Limits {
 public:
  template <typename Parse>
  Limits(const Value& check, const Fields& fields, Parse parse) {
    if (const Value* least = fields.find("min")) least_ = parse(*least);
    if (const Value* most = fields.find("max")) most_ = parse(*most);
    if (!least_ && !most_) check.fail("this checks nothing; give min, max or both");
    if (least_ && most_ && *least_ > *most_) check.fail("min is above max");
  }

  bool exceeded_by(Amount got) const { return most_ && got > *most_; }

  // What is wrong, or nothing.
  std::string judge(Amount got) const {
    if (least_ && got < *least_)
      return fmt::format("wanted at least {}, got {}", shown(*least_), shown(got));
    if (exceeded_by(got))
      return fmt::format("wanted at most {}, got {}", shown(*most_), shown(got));
    return {};
  }

 private:
  std::optional<Amount> least_;
  std::optional<Amount> most_;
};

// Each kind of check is shown the pins at the start and whenever they may have changed. At the end
// it says what is wrong, or nothing. Times are those of the reports.

class CountCheck {
 public:
  CountCheck(const Value& check, const Fields& fields, const Board& board)
      : event_(fields.need("of"), board),
        limits_(check, fields, [](const Value& value) { return value.number(UINT64_MAX); }) {}

  void watch(const Bench& bench, Time /*now*/) { count_ += event_.happened(bench) ? 1 : 0; }
  std::string fault(Time /*end*/) const {
    const std::string wrong = limits_.judge(count_);
    return wrong.empty() ? "" : fmt::format("the times that {}: {}", event_.name(), wrong);
  }

 private:
  PinEvent event_;
  Limits<std::uint64_t> limits_;
  std::uint64_t count_ = 0;
};

class IntervalCheck {
 public:
  IntervalCheck(const Value& check, const Fields& fields, const Board& board)
      : from_(fields.need("from"), board),
        to_(fields.need("to"), board),
        limits_(check, fields, [](const Value& value) { return value.time(); }) {}

  void watch(const Bench& bench, Time now) {
    const bool starts = from_.happened(bench);
    const bool ends = to_.happened(bench);
    if (ends) last_end_ = now;
    const bool is_period = from_.name() == to_.name();
    if (ends && is_period) close(now);
    if (starts) open_ = {open_ ? open_->first : now, now};
    if (last_end_ == now && !is_period) close(now);
  }

  std::string fault(Time end) const {
    std::string wrong = wrong_;
    if (wrong.empty() && open_ && limits_.exceeded_by(end - open_->first))
      wrong = fmt::format("{} and no end, from {}", limits_.judge(end - open_->first),
                          shown(open_->first));
    if (wrong.empty() && !measured_) wrong = "it never happened";
    return wrong.empty() ? "" : fmt::format("from {} to {}: {}", from_.name(), to_.name(), wrong);
  }

 private:
  void close(Time now) {
    if (!open_) return;
    for (const Time start : {open_->first, open_->second}) {
      if (const std::string wrong = limits_.judge(now - start); wrong_.empty() && !wrong.empty())
        wrong_ = fmt::format("{}, from {}", wrong, shown(start));
    }
    open_.reset();
    measured_ = true;
  }

  PinEvent from_;
  PinEvent to_;
  Limits<Time> limits_;
  std::optional<std::pair<Time, Time>> open_;  // the first and the last start that has had no end
  std::optional<Time> last_end_;
  bool measured_ = false;
  std::string wrong_;
};

class NearnessCheck {
 public:
  NearnessCheck(const Value& check, const Fields& fields, const Board& board)
      : from_(fields.need("from"), board),
        to_(fields.need("to"), board),
        reach_(fields.need("within").time()) {
    if (fields.find("min") != nullptr || fields.find("max") != nullptr)
      check.fail("give within, or else min and max");
  }

  void watch(const Bench& bench, Time now) {
    // A partner may have come just before the start.
    if (to_.happened(bench) || !last_partner_) {
      last_partner_ = now;
      if (alone_ && now - *alone_ <= reach_) alone_.reset();
    }
    if (!from_.happened(bench)) return;
    seen_ = true;
    if (!alone_ && now - *last_partner_ > reach_) alone_ = now;
  }

  std::string fault(Time end) const {
    if (!seen_) return fmt::format("wanted to see that {}, but it never happened", from_.name());
    if (!alone_ || end - *alone_ <= reach_) return {};
    return fmt::format("{} at {}, but there is no time within {} at which {}", from_.name(),
                       shown(*alone_), shown(reach_), to_.name());
  }

 private:
  PinEvent from_;
  PinEvent to_;
  Time reach_;
  std::optional<Time> last_partner_;
  std::optional<Time> alone_;  // the first that has had no partner
  bool seen_ = false;
};

using PinCheck = std::variant<CountCheck, IntervalCheck, NearnessCheck>;

std::vector<PinCheck> parse_pin_checks(const Fields& step, const Board& board) {
  std::vector<PinCheck> checks;
  if (const Value* counts = step.find("counts")) {
    for (const Value& check : counts->one_or_many())
      checks.emplace_back(CountCheck(check, Fields(check, {"of", "min", "max"}), board));
  }
  if (const Value* times = step.find("times")) {
    for (const Value& check : times->one_or_many()) {
      const Fields fields(check, {"from", "to", "min", "max", "within"});
      checks.push_back(fields.find("within") != nullptr
                           ? PinCheck(NearnessCheck(check, fields, board))
                           : PinCheck(IntervalCheck(check, fields, board)));
    }
  }
  return checks;
}

}  // namespace

Action compile_measure(const Value& argument, const Fields& fields, Action steps,
                       const Board& board) {
  std::vector<PinCheck> fresh = parse_pin_checks(fields, board);
  if (fresh.empty()) argument.fail("this measures nothing; give counts or times");

  return [fresh = std::move(fresh), steps = std::move(steps)](Bench& bench) {
    const Step outer = bench.step();
    std::vector<PinCheck> checks = fresh;
    const auto watch = [&](Time time) {
      for (PinCheck& check : checks)
        std::visit([&](auto& each) { each.watch(bench, time - bench.origin()); }, check);
    };
    watch(bench.now());
    bench.watch_pins(watch, [&] { steps(bench); });

    bench.begin(outer);
    const Time end = bench.now() - bench.origin();
    for (const PinCheck& check : checks) {
      const std::string fault = std::visit([&](auto& each) { return each.fault(end); }, check);
      if (!fault.empty()) bench.fail(fault);
    }
  };
}

}  // namespace dispsim
