#include "sim/bench/differing_screens.h"

#include <fmt/core.h>

#include "sim/base/png.h"

namespace dispsim {
namespace {

// The frame of the mismatch may have drawn the place before the fault.
constexpr std::size_t kFramesCompared = 3;

std::vector<Shot> frames_after(Time mismatch, const Board& board, const Action& host,
                               const BenchOptions& options, bool painted) {
  struct Enough {};
  std::vector<Shot> frames;
  Bench bench(board, options);
  bench.watch_panel(true);
  bench.on_frame([&](Time time) {
    if (time < mismatch) return;
    const Screen screen = bench.screen();
    frames.push_back({time - bench.origin(), screen, bench.panel().draw(screen),
                      painted ? encode_png(bench.panel().picture(screen)) : ""});
    if (frames.size() == kFramesCompared) throw Enough{};
  });
  const auto until_it_stops = [](const auto& run) {
    try {
      run();
    } catch (const Failure&) {  // NOLINT(bugprone-empty-catch): a wrong model may well fail
    }
  };
  try {
    until_it_stops([&] { host(bench); });
    until_it_stops([&] { bench.wait(kFramesCompared * board.frame_time); });
  } catch (const Enough&) {
    return frames;
  }
  return frames;
}

// Counts the places of a grid that differ, and names the first.
template <typename Differs, typename Name>
std::string compare_grids(std::size_t width, std::size_t height, std::string_view noun,
                          Differs differs, Name name) {
  std::size_t count = 0;
  std::string first;
  for (std::size_t i = 0; i < width * height; ++i) {
    if (differs(i % width, i / width) && count++ == 0) first = name(i % width, i / width);
  }
  if (count == 0) return "";
  return count == 1 ? fmt::format("one {} differs: {}", noun, first)
                    : fmt::format("{} differ; the first is {}", counted(count, noun), first);
}

std::string difference(const Screen& a, const Screen& b) {
  using Index = std::size_t;
  const auto by_place = [](Index x, Index y) { return fmt::format("at x={}, y={}", x, y); };
  if (!a.segments.empty()) {
    return compare_grids(
        a.segments.size(), 1, "digit",
        [&](Index x, Index) { return a.segments[x] != b.segments[x]; },
        [](Index x, Index) { return fmt::format("digit {}", x + 1); });
  }
  if (a.dots.empty()) {
    const auto width = static_cast<Index>(a.picture.width());
    return compare_grids(
        width, static_cast<Index>(a.picture.height()), "pixel",
        [&](Index x, Index y) {
          return a.picture.data()[y * width + x] != b.picture.data()[y * width + x];
        },
        by_place);
  }
  if (a.dots.size() != b.dots.size()) return "the characters differ in height";
  const auto by_cell = [&](Index x, Index y) {
    return fmt::format("in row {}, column {}", y * a.text.size() / a.dots.size() + 1,
                       x * from_utf8(a.text[0]).size() / a.dots[0].size() + 1);
  };
  return compare_grids(
      a.dots[0].size(), a.dots.size(), "dot",
      [&](Index x, Index y) { return a.dots[y][x] != b.dots[y][x]; },
      [&](Index x, Index y) { return a.text.empty() ? by_place(x, y) : by_cell(x, y); });
}

}  // namespace

std::optional<DifferingScreens> find_differing_screens(const Board& board, const Action& host,
                                                       BenchOptions options, Time mismatch,
                                                       bool painted) {
  options.waves.reset();
  options.warn = {};
  options.models = Models::rtl;
  const std::vector<Shot> rtl = frames_after(mismatch, board, host, options, painted);
  options.models = Models::golden;
  const std::vector<Shot> golden = frames_after(mismatch, board, host, options, painted);

  // A frame in which the host was still writing is half old and half new, so a still one is better.
  std::optional<DifferingScreens> first;
  for (std::size_t i = 0; i < std::min(rtl.size(), golden.size()); ++i) {
    const DifferingScreens differing{rtl[i], golden[i],
                                     difference(rtl[i].screen, golden[i].screen)};
    if (differing.difference.empty()) continue;
    if (i + 1 < golden.size() && golden[i].screen == golden[i + 1].screen) return differing;
    if (!first) first = differing;
  }
  return first;
}

}  // namespace dispsim
