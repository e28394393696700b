// A stage between the host and the display. This one is a made-up buffer with an open-drain line.
#include <gmock/gmock.h>

#include "sim/chips/bc7278/board.h"
#include "sim/engine/golden_model.h"
#include "sim/engine/simulation.h"

namespace dispsim {
namespace {

using namespace std::chrono_literals;

constexpr Field kNotClock{0};
constexpr Field kData{1};
constexpr Field kPull{2};
constexpr Field kLine{3};

struct Buffer {
  Levels levels;
  bool faulty = false;

  void set_inputs(const SampledPins& seen) { levels = seen.chips[0]; }
  void read(Outputs& outputs) const {
    outputs[0] = kNotClock.high(levels) ? 0 : 1;
    outputs[1] = kData.high(levels) && !faulty ? 1 : 0;
    outputs[2] = two_way_output(0, kPull.byte(levels));
  }
};

constexpr Rule kPulled{"pulled", Rule::violation, ""};

class BufferRules final : public CheckerOf<BufferRules> {
 public:
  void watch(const PinChange& change, const Report& report) override {
    if (change.rose(kPull)) report.add(kPulled, "the stage's own rule");
  }
  void begin_capture() override {}
};

Board buffered(const ChipType& chip, bool faulty_core) {
  Board buffer{.pinout = Pinout({{.name = "NCLK", .about = "", .input = kNotClock},
                                 {.name = "DATA", .about = "", .input = kData},
                                 {.name = "PULL", .about = "", .input = kPull},
                                 {.name = "LINE",
                                  .about = "",
                                  .input = kLine,
                                  .output = 2,
                                  .idle = 1,
                                  .open_drain = true},
                                 {.name = "Y0", .about = "", .output = 0},
                                 {.name = "Y1", .about = "", .output = 1}}),
               .clocking = {.tick_hertz = 0}};
  buffer.make_reference = [](Levels levels) {
    return Reference{make_golden_model(Buffer{levels}), std::make_unique<BufferRules>()};
  };
  buffer.make_core = [=](Levels levels, const CoreChoice&) {
    return make_golden_model(Buffer{levels, faulty_core});
  };
  Board board = Config(chip).make_board();
  board.stage =
      std::make_shared<Stage>(Stage{buffer, buffer.pinout, {{"Y0", "CLK"}, {"Y1", "MOSI"}}});
  return board;
}

void send(Simulation& simulation, unsigned command, Time half_period) {
  for (int bit = 15; bit >= 0; --bit) {
    simulation.set_at(simulation.now() + half_period,
                      PinSetting::to(kNotClock, 1) | PinSetting::to(kData, command >> bit));
    simulation.set_at(simulation.now() + half_period, PinSetting::to(kNotClock, 0));
  }
}

TEST(Stage, CarriesTheHostToTheDisplayAndBothSetsOfRulesJudge) {
  const ChipType chip = bc7278::chip();
  const Board board = buffered(chip, false);
  for (const Models models : {Models::both, Models::rtl, Models::golden}) {
    Simulation simulation(board, {.models = models});
    simulation.advance_to(50ms);
    send(simulation, 0x1D00, 10us);  // every segment on
    simulation.advance_to(100ms);
    EXPECT_THAT(simulation.screen().segments, testing::ElementsAre(0xFF, 0xFF, 0xFF, 0xFF));
    EXPECT_TRUE(simulation.findings().violations.empty());

    simulation.set(PinSetting::to(kPull, 1));
    send(simulation, 0xFFFF, 7us);
    EXPECT_THAT(simulation.findings().violations.rules(),
                testing::IsSupersetOf({"pulled", "clock-rate"}));
  }
}

TEST(Stage, EitherSidePullsAnOpenDrainPinLow) {
  const ChipType chip = bc7278::chip();
  const Board board = buffered(chip, false);
  const Pin& line = board.host_pins().output(2);
  Simulation simulation(board, {});
  for (const unsigned stage_pulls : {0U, 1U}) {
    for (const unsigned host_level : {0U, 1U}) {
      simulation.set_at(simulation.now() + 1us,
                        PinSetting::to(kPull, stage_pulls) | PinSetting::to(kLine, host_level));
      simulation.advance_to(simulation.now() + 1us);
      EXPECT_EQ(simulation.read(line), host_level & ~stage_pulls);
    }
  }
}

TEST(Stage, RunsInLockstepToo) {
  const ChipType chip = bc7278::chip();
  const Board board = buffered(chip, true);
  Simulation simulation(board, {});
  EXPECT_THAT([&] { send(simulation, 0x1D00, 10us); },
              testing::ThrowsMessage<Failure>(testing::HasSubstr("mismatch on Y1")));
}

}  // namespace
}  // namespace dispsim
