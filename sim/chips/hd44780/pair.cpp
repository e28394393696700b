#include "sim/chips/hd44780/pair.h"

#include <array>
#include <utility>

#include "sim/parts/contention.h"

namespace dispsim::hd44780 {
namespace {

SampledPins seen_by_chip(std::size_t chip, const SampledPins& seen) {
  SampledPins own = SampledPins::by_all(pins_of_chip(chip, seen.chips[chip]));
  own.clock = seen.clock;
  return own;
}

class ModelPair final : public Model {
 public:
  ModelPair(std::unique_ptr<Model> upper, std::unique_ptr<Model> lower)
      : chips_{std::move(upper), std::move(lower)} {
    for (std::size_t i = 0; i < chips_.size(); ++i) chips_[i]->read(outputs_[i]);
  }

  void read(Outputs& outputs) const override {
    for (const Output pin : {kCom, kSeg, kM, kCl1, kCl2, kD}) {
      outputs[pin] = outputs_[0][pin];
      outputs[pin + kSecondChip] = outputs_[1][pin];
    }
    // Where both drive DB, a 0 wins.
    const auto zeros = [](std::uint64_t word) { return word >> kEnableShift & ~word; };
    const std::uint64_t upper = outputs_[0][kDbOut];
    const std::uint64_t lower = outputs_[1][kDbOut];
    outputs[kDbOut] =
        two_way_output(~(zeros(upper) | zeros(lower)), (upper | lower) >> kEnableShift);
  }

  void set_inputs(const SampledPins& inputs, Outputs& outputs) override {
    for (std::size_t i = 0; i < chips_.size(); ++i)
      chips_[i]->set_inputs(seen_by_chip(i, inputs), outputs_[i]);
    read(outputs);
  }

  void advance(Ticks ticks, Outputs& outputs) override {
    for (std::size_t i = 0; i < chips_.size(); ++i) chips_[i]->advance(ticks, outputs_[i]);
    read(outputs);
  }

  std::unique_ptr<Model> clone() const override {
    return pair_of(chips_[0]->clone(), chips_[1]->clone());
  }
  void lower_clock(Ticks ticks, Outputs& outputs) override {
    for (std::size_t i = 0; i < chips_.size(); ++i) chips_[i]->lower_clock(ticks, outputs_[i]);
    read(outputs);
  }
  bool unchanged() override {
    const bool upper = chips_[0]->unchanged();
    return chips_[1]->unchanged() && upper;
  }
  void read_state(ChipState& state) const override { chips_[0]->read_state(state); }
  std::string trace() override { return chips_[0]->trace(); }

 private:
  std::array<std::unique_ptr<Model>, 2> chips_;
  std::array<Outputs, 2> outputs_{};
};

Screen half_of(const Screen& screen, std::size_t chip) {
  const auto half = [chip](const Strings& rows) {
    const auto middle = rows.begin() + std::ssize(rows) / 2;
    return chip == 0 ? Strings(rows.begin(), middle) : Strings(middle, rows.end());
  };
  return {.text = half(screen.text), .dots = half(screen.dots)};
}

class RulesOfPair final : public CheckerOf<RulesOfPair> {
 public:
  RulesOfPair(const Settings& settings, Levels levels) {
    Settings of_each = settings;
    of_each.geometry = settings.geometry.of_each_chip();
    of_each_ = std::make_shared<const Settings>(of_each);
    for (std::size_t i = 0; i < chips_.size(); ++i)
      chips_[i] = make_rules(*of_each_, settings.strobe_name(i), pins_of_chip(i, levels));
  }
  RulesOfPair(const RulesOfPair& other)
      : CheckerOf(other),
        of_each_(other.of_each_),
        chips_{other.chips_[0]->clone(), other.chips_[1]->clone()},
        contention_(other.contention_),
        read_both_(other.read_both_) {}

  void watch(const PinChange& change, const Report& report) override {
    for (std::size_t i = 0; i < chips_.size(); ++i) {
      chips_[i]->watch(
          {change.time, pins_of_chip(i, change.before), pins_of_chip(i, change.after),
           pins_of_chip(i, change.driven), pins_of_chip(i, change.unknown), change.captured},
          report);
    }
    // A backpack's ports are all high at power-on, which is no doing of the host's.
    read_both_ = kRw.high(change.after) && kE.high(change.after) && kE2.high(change.after) &&
                 (read_both_ || change.rose(kRw) || change.rose(kE) || change.rose(kE2));
    contention_.watch(read_both_, report, [] {
      return "both chips drive DB, because E1 and E2 are high in one read; read one at a time";
    });
  }

  void follow(const SampledChange& change, const Report& report) override {
    for (std::size_t i = 0; i < chips_.size(); ++i) {
      chips_[i]->follow({change.time, seen_by_chip(i, change.before), seen_by_chip(i, change.after),
                         pins_of_chip(i, change.rung)},
                        report.about(kSubjects[i]));
    }
    set_deadline(std::min(chips_[0]->deadline(), chips_[1]->deadline()));
  }

  void deadline_passed(Time time, const Report& report) override {
    for (const auto& chip : chips_) {
      if (time >= chip->deadline()) chip->deadline_passed(time, report);
    }
    set_deadline(std::min(chips_[0]->deadline(), chips_[1]->deadline()));
  }

  void list_open(OpenFindings& open) const override {
    for (const auto& chip : chips_) chip->list_open(open);
  }

  void begin_capture() override {
    for (const auto& chip : chips_) chip->begin_capture();
  }

  Caption caption(Time time) const override {
    return [captions =
                std::array{chips_[0]->caption(time), chips_[1]->caption(time)}](Screen& screen) {
      for (std::size_t i = 0; i < captions.size(); ++i) {
        Screen half = half_of({.dots = screen.dots}, i);
        captions[i](half);
        for (Cursor cursor : half.cursors) {
          cursor.row += static_cast<int>(screen.text.size());
          screen.cursors.push_back(cursor);
        }
        screen.text.insert(screen.text.end(), half.text.begin(), half.text.end());
      }
    };
  }

  std::optional<Cause> advise(const Screen& screen, Time time,
                              const Report& report) const override {
    for (std::size_t i = 0; i < chips_.size(); ++i)
      chips_[i]->advise(half_of(screen, i), time, report.about(kSubjects[i]));
    return std::nullopt;
  }

 private:
  static constexpr std::array kSubjects{"upper chip (E1): ", "lower chip (E2): "};

  std::shared_ptr<const Settings> of_each_;
  std::array<std::unique_ptr<Checker>, 2> chips_;
  Contention contention_{rule::kBusContention};
  bool read_both_ = false;
};

}  // namespace

std::unique_ptr<Model> pair_of(std::unique_ptr<Model> upper, std::unique_ptr<Model> lower) {
  return std::make_unique<ModelPair>(std::move(upper), std::move(lower));
}

std::unique_ptr<Checker> make_rules_of_pair(const Settings& settings, Levels at_power_on) {
  return std::make_unique<RulesOfPair>(settings, at_power_on);
}

}  // namespace dispsim::hd44780
