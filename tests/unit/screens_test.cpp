// Screens over time: the list, the animation, the page and the cursor.
#include <gif_lib.h>

#include <nlohmann/json.hpp>

#include "sim/base/png.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

using testing::ElementsAre;

class ScreensOverTime : public ProgramTest {
 protected:
  static std::string lcd(const std::string& steps) {
    return write("v.yaml",
                 "{chip: hd44780, config: {panel: 8x1, fosc: 250kHz}, steps: [init: {lines: 1}, " +
                     steps + "]}");
  }

  static nlohmann::json result_of(Strings arguments) {
    arguments.insert(arguments.end(), {"--screens", "--json"});
    const Outcome outcome = dispsim(arguments);
    expect_passed(outcome);
    const auto report = nlohmann::json::parse(outcome.out);
    return report.contains("tests") ? report["tests"][0] : report;
  }

  static Strings first_rows(const nlohmann::json& result) {
    Strings rows;
    for (const auto& screen : result["screens"]) rows.push_back(trim_right(screen["text"][0]));
    return rows;
  }

  struct Animation {
    std::vector<int> delays;  // in hundredths of a second
    Image last;
  };

  static Animation read_gif(const std::string& file) {
    GifFileType* gif = DGifOpenFileName(file.c_str(), nullptr);
    if (gif == nullptr || DGifSlurp(gif) != GIF_OK) throw std::runtime_error(file + " is no GIF");
    Animation animation{{}, Image(gif->SWidth, gif->SHeight)};
    for (int frame = 0; frame < gif->ImageCount; ++frame) {
      GraphicsControlBlock control;
      DGifSavedExtensionToGCB(gif, frame, &control);
      animation.delays.push_back(control.DelayTime);
      const GifImageDesc& part = gif->SavedImages[frame].ImageDesc;
      for (int i = 0; i < part.Width * part.Height; ++i) {
        const GifColorType colour = part.ColorMap->Colors[gif->SavedImages[frame].RasterBits[i]];
        animation.last.at(part.Left + i % part.Width, part.Top + i / part.Width) = {
            colour.Red, colour.Green, colour.Blue};
      }
    }
    DGifCloseFile(gif, nullptr);
    return animation;
  }
};

TEST_F(ScreensOverTime, ListsWhatTwoFramesInARowShowed) {
  const std::string file = lcd(
      "wait: 50ms, data: A, wait: 100ms, data: B, wait: 5ms, data: C, wait: 100ms, command: 0x18");
  const auto result = result_of({"run", file});
  EXPECT_THAT(first_rows(result), ElementsAre("", "A", "ABC", "BC"));
  // A frame is 3,200 ticks, or 12.8 ms.
  for (const auto& screen : result["screens"])
    EXPECT_LT((screen["time_ns"].get<std::int64_t>() + 2'000'000) % 12'800'000, 4'000'000);
  expect_says(dispsim({"run", "--screens", file}), {"screen at ", "│A       │", "│BC      │"});
  EXPECT_THAT(dispsim({"run", "--json", file}).out, Not(HasSubstr("\"screens\"")));
}

TEST_F(ScreensOverTime, EachModelGivesTheSameListAndAnimation) {
  const auto capture = [](const char* chip, const std::string& file) {
    return Strings{"replay", "--chip", chip, source_file("examples/captures/" + file)};
  };
  for (Strings arguments :
       {capture("hd44780", "hd44780-16x2-4bit.vcd"), capture("hd44780", "hd44780-backpack.csv"),
        capture("sed1520", "sed1520-122x32.vcd"), capture("bc7278", "bc7278-number.vcd"),
        Strings{"run", source_file("examples/vectors/clock.yaml")},
        Strings{"run", source_file("examples/vectors/bars.yaml")}}) {
    arguments.insert(arguments.end(), {"--gif", "a.gif", "--model", "both"});
    const auto screens = result_of(arguments)["screens"];
    const Animation animation = read_gif("a.gif");
    EXPECT_FALSE(screens.empty()) << arguments[1];
    for (const char* model : {"rtl", "golden"}) {
      arguments.back() = model;
      EXPECT_EQ(result_of(arguments)["screens"], screens) << arguments[1];
      EXPECT_EQ(read_gif("a.gif").delays, animation.delays) << arguments[1];
      EXPECT_TRUE(read_gif("a.gif").last == animation.last) << arguments[1];
    }
  }
}

TEST_F(ScreensOverTime, TheAnimationBlinksInRealTime) {
  expect_passed(dispsim({"run", lcd("command: 0x0D, wait: 3s, command: 0x0C, data: Hi"), "--gif",
                         "a.gif", "--png", "."}));
  const Animation animation = read_gif("a.gif");
  ASSERT_GE(animation.delays.size(), 8U);
  // The datasheet's blink is 409.6 ms at 250 kHz.
  for (std::size_t i = 2; i < 7; ++i) EXPECT_NEAR(animation.delays[i], 40.96, 1);
  EXPECT_TRUE(animation.last == read_png("hd44780-v.png"));
}

TEST_F(ScreensOverTime, AFloodIsCutAndAStillScreenCostsNothing) {
  const auto flood =
      result_of({"run", lcd("command: 0x0D, wait: 3650d"), "--model", "golden", "--gif", "a.gif"});
  EXPECT_EQ(flood["screens"].size(), 1000U);
  EXPECT_EQ(flood["screens_cut"], true);
  EXPECT_THAT(flood["warnings"][0], HasSubstr("at the limit of 1000 screens"));
  EXPECT_LE(read_gif("a.gif").delays.size(), 1000U);

  const auto still = result_of(
      {"run", lcd("data: A, wait: 3650d, data: B"), "--model", "golden", "--gif", "a.gif"});
  EXPECT_THAT(first_rows(still), ElementsAre("A", "AB"));
  EXPECT_FALSE(still.contains("screens_cut"));
}

TEST_F(ScreensOverTime, SeveralTestsNeedAFolderOfAnimations) {
  write("two.yaml",
        "{chip: bc7278, tests: [{name: a, steps: [wait: 1ms]}, {name: b, steps: [wait: 1ms]}]}");
  expect_refused(dispsim({"run", "two.yaml", "--gif", "a.gif"}), "there are 2 tests");
  expect_passed(dispsim({"run", "two.yaml", "--gif", "out"}));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator("out"), {}), 2);
}

TEST_F(ScreensOverTime, ThePageShowsThemInOrder) {
  expect_passed(dispsim(
      {"run", lcd("data: A, wait: 50ms, data: B, wait: 50ms, data: C"), "--html", "r.html"}));
  EXPECT_THAT(read("r.html"),
              testing::ContainsRegex("Screens over time.*alt=\"A  .*alt=\"AB .*alt=\"ABC"));
}

TEST_F(ScreensOverTime, TheBoxShowsTheCursor) {
  expect_says(dispsim({"run", lcd("data: Hi, command: 0x0E")}), {"│Hi▁     │"});
  expect_says(dispsim({"run", lcd("data: Hi, command: [0x0E, 0x81]")}),
              {"┌────────┐\n      │Hi\u0332      │"});
  const std::string blinking = lcd("data: Hi, command: 0x0D, wait: 1s");
  expect_says(dispsim({"run", "--screens", blinking}), {"│Hi█     │", "│Hi      │"});
  EXPECT_THAT(result_of({"run", blinking})["screens"].dump(),
              HasSubstr(R"([{"block":true,"column":2,"row":0}])"));
  expect_says(run("{chip: hd44780, config: {panel: 40x4}, steps: [init, select: 2, command: [0x0E, "
                  "0xC1]]}"),
              {"│ ▁" + std::string(38, ' ') + "│\n      └"});
}

}  // namespace
}  // namespace dispsim
