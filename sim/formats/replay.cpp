#include "sim/formats/replay.h"

#include "sim/formats/capture.h"
#include "sim/formats/steps.h"
#include "sim/formats/wiring.h"

namespace dispsim {
namespace {

// Each pin starts at the first level that the capture knows for it, so that is no edge.
Levels find_opening(Capture& capture, const Wiring& wiring, const Pinout& pinout,
                    const std::string& file) {
  Levels opening = pinout.idle();
  Levels known = 0;
  while (known != wiring.wired()) {
    const auto sample = capture.next();
    if (!sample) break;
    Levels levels = opening;
    const Levels fresh = wiring.apply(*sample, levels) & ~known;
    opening = (opening & ~fresh) | (levels & fresh);
    known |= fresh;
  }
  if (known == 0)
    throw InputError({file, capture.line()}, "the capture gives no level for any pin");
  return opening;
}

void lead_in(const ReplayOptions& options, const Chip& chip, Board& board, Bench& bench,
             Levels levels) {
  if (options.after) {
    compile_steps(options.after->steps, chip, board)(bench);
    if (!bench.findings().violations.empty()) {
      const Finding& first = bench.findings().violations.kept().front();
      throw InputError(first.place,
                       "the --after vector breaks the rule " + first.rule + ": " + first.message);
    }
    bench.findings().hints = {};
  } else if (!options.power_on) {
    bench.set({board.pinout().inputs(), board.pinout().inputs(), levels});
    bench.wait(board.times().warm_up);
  }
}

void play(Capture& capture, const Wiring& wiring, Levels inputs, Bench& bench, ReplayNotes& notes) {
  // Changes that share a time stamp reach the chip together.
  Levels levels = bench.levels();
  const auto flush = [&] {
    if (levels != bench.levels()) bench.set({inputs, inputs, levels});
  };
  while (const auto sample = capture.next()) {
    Levels next = levels;
    if (wiring.apply(*sample, next) == 0 || next == levels) continue;
    if (bench.origin() + sample->time > bench.now()) {
      flush();
      notes.fraction_read = capture.fraction_read();
      bench.wait_until(bench.origin() + sample->time);
    }
    bench.set_line(capture.line());
    levels = next;
  }
  flush();
  notes.warnings = capture.warnings();
}

}  // namespace

Job make_replay(const Config& config, const ReplayOptions& options, ReplayNotes& notes) {
  const auto run = [&chip = config.chip(), options, &notes](Board& board, Bench& bench) {
    const std::string file = options.capture.string();
    const Pinout& pinout = board.pinout();
    auto capture = open_capture(options.capture);
    const Wiring wiring(pinout, capture->signals(), options.maps, file);
    notes.wiring = wiring.description();
    const Levels opening = find_opening(*capture, wiring, pinout, file);

    capture = open_capture(options.capture);
    bench.begin({"the wait before the capture", {file}});
    lead_in(options, chip, board, bench, opening);
    bench.begin({"replay", {file}});
    bench.begin_capture(opening, options.sample_period.value_or(capture->sample_period()));
    play(*capture, wiring, pinout.inputs(), bench, notes);
  };
  return {.config = config, .run = run, .strict = false, .is_replay = true, .shows_screen = true};
}

}  // namespace dispsim
