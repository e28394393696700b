// `dispsim run` as a CI job uses it: threads, filters, shards and reports.
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "tests/unit/program.h"

namespace dispsim {
namespace {

class Regressions : public ProgramTest {
 protected:
  // The first takes far the longest, and the third fails.
  static std::string five_tests() {
    return write("five.yaml", R"(
chip: hd44780
tests:
  - {name: Slow, steps: [wait: 300ms]}
  - {name: quick, steps: [wait: 1us]}
  - {name: wrong, steps: [expect: {pins: {M: 1}}]}
  - {name: quick, steps: [wait: 2us]}
  - {name: last, steps: [wait: 3us]}
)");
  }

  static constexpr const char* kMarkupName = "odd: <img src=x> \"&amp;\" ]]> ä";
  static std::string markup() {
    return write("odd.yaml", R"(
chip: hd44780
tests:
  - name: '<img src=x> "&amp;" ]]> ä'
    steps: [init, data: "<b>&lt;\"", expect: {text: ["</pre>"]}]
  - name: "bell\a"
    steps: [init]
)");
  }

  static Strings verdict_lines(const std::string& out) {
    Strings lines;
    std::istringstream stream(out);
    for (std::string line; std::getline(stream, line);) {
      if (line.starts_with("pass ") || line.starts_with("FAIL ")) lines.push_back(line);
    }
    return lines;
  }
};

TEST_F(Regressions, ThreadsDoNotChangeTheOutput) {
  for (const std::string option : {"--show", "--fail-fast"}) {
    const Outcome serial = dispsim({"run", five_tests(), option, "--jobs", "1"});
    expect_failed(serial, option == "--show" ? "4 passed, 1 failed" : "2 passed, 1 failed");
    EXPECT_EQ(dispsim({"run", five_tests(), option, "-j", "5"}).out, serial.out);
  }
}

TEST_F(Regressions, FailFastAbandonsALongTest) {
  write(
      "v.yaml",
      "{chip: hd44780, tests: [steps: [wait: 50ms, expect: {pins: {DB: 0}}], steps: [wait: 1d]]}");
  expect_failed(dispsim({"run", "v.yaml", "--fail-fast", "-j", "2"}), "0 passed, 1 failed");
}

TEST_F(Regressions, FailFastLeavesNoFileOfALaterTest) {
  expect_failed(dispsim({"run", five_tests(), "--fail-fast", "--png", "png", "-j", "5"}),
                "1 failed");
  EXPECT_EQ(std::ranges::distance(std::filesystem::directory_iterator("png")), 3);
}

TEST_F(Regressions, FiltersByName) {
  const Outcome two = dispsim({"run", "--filter", "five: slow", "--filter", "LAST", five_tests()});
  expect_passed(two);
  EXPECT_THAT(verdict_lines(two.out), testing::ElementsAre(HasSubstr("Slow"), HasSubstr("last")));
  expect_refused(dispsim({"run", five_tests(), "--filter", "none", "--junit", "r.xml"}),
                 "no test's name contains 'none'");
  EXPECT_THAT(read("r.xml"), HasSubstr("errors=\"1\""));
}

TEST_F(Regressions, ShardsRunEachTestOnce) {
  const Strings all = verdict_lines(dispsim({"run", five_tests()}).out);
  for (const int shards : {1, 2, 3, 7}) {
    Strings seen;
    int failed = 0;
    const std::string folder = "png" + std::to_string(shards);
    for (int shard = 1; shard <= shards; ++shard) {
      const std::string share = std::to_string(shard) + "/" + std::to_string(shards);
      const Outcome outcome = dispsim({"run", five_tests(), "--shard", share, "--png", folder});
      failed += outcome.status;
      for (const std::string& line : verdict_lines(outcome.out)) seen.push_back(line);
    }
    EXPECT_THAT(seen, testing::UnorderedElementsAreArray(all));
    EXPECT_EQ(failed, 1);
    EXPECT_EQ(std::ranges::distance(std::filesystem::directory_iterator(folder)), 5);
  }
}

TEST_F(Regressions, BadOptionsAreRefused) {
  for (const std::string shard : {"0/2", "3/2", "2", "1/", "a/b", "1/0", "1/2/3", ""})
    expect_refused(dispsim({"run", five_tests(), "--shard", shard}), "--shard");
  expect_refused(dispsim({"run", five_tests(), "--jobs", "0"}), "--jobs");
  expect_refused(dispsim({"run", five_tests(), "--junit", "r", "--html", "./r"}),
                 "name the same file");
  expect_refused(dispsim({"run", five_tests(), "--html", "five.yaml"}), "will not be overwritten");
}

TEST_F(Regressions, JunitHoldsEveryVerdictAsText) {
  EXPECT_EQ(
      dispsim({"run", markup(), write("bad.yaml", "chip: <none>"), "--show", "--junit", "r.xml"})
          .status,
      2);
  pugi::xml_document xml;
  ASSERT_TRUE(xml.load_file("r.xml"));
  const pugi::xml_node suite = xml.child("testsuites").child("testsuite");
  EXPECT_EQ(suite.attribute("tests").as_int(), 3);
  EXPECT_EQ(suite.attribute("failures").as_int(), 1);
  EXPECT_EQ(suite.attribute("errors").as_int(), 1);
  EXPECT_THAT(suite.first_child().child_value("error"),
              HasSubstr("bad.yaml:1:7: unknown chip '<none>'"));

  const pugi::xml_node failed = suite.find_child_by_attribute("name", kMarkupName);
  EXPECT_THAT(failed.child_value("failure"), HasSubstr("</pre>"));
  EXPECT_THAT(failed.child_value("system-out"), HasSubstr("│<b>&lt;\" "));
  EXPECT_STREQ(suite.last_child().attribute("name").value(), "odd: bell␇");
  EXPECT_FALSE(suite.last_child().child("failure"));
}

TEST_F(Regressions, HtmlHoldsEveryVerdictAsText) {
  EXPECT_EQ(dispsim({"run", markup(), "--waves", "my #waves", "--html", "out/r.html"}).status, 1);
  const std::string html = read("out/r.html");
  EXPECT_THAT(html, HasSubstr("<h1>dispsim: 1 passed, 1 failed</h1>"));
  EXPECT_THAT(html, HasSubstr("odd: &#60;img src=x&#62; &#34;&#38;amp;&#34; ]]&#62; ä"));
  EXPECT_THAT(html, HasSubstr("│&#60;b&#62;&#38;lt;&#34; "));
  EXPECT_THAT(html, Not(HasSubstr("<img src=x")));
  EXPECT_THAT(html, HasSubstr("src=\"data:image/png;base64,iVBORw0KGgo"));
  EXPECT_THAT(html, HasSubstr("href=\"../my%20%23waves/hd44780-odd-bell.vcd\""));
  EXPECT_TRUE(std::filesystem::exists("my #waves/hd44780-odd-bell.vcd"));
}

TEST_F(Regressions, JsonHoldsEveryVerdictAsText) {
  const Outcome outcome = dispsim({"run", markup(), "missing.yaml", "--json"});
  EXPECT_EQ(outcome.status, 2);
  const auto report = nlohmann::json::parse(outcome.out);
  EXPECT_EQ(report["tests"][0]["name"], kMarkupName);
  EXPECT_EQ(report["tests"][0]["passed"], false);
  EXPECT_EQ(report["tests"][0]["screen"]["text"][0], "<b>&lt;\"        ");
  EXPECT_EQ(report["tests"][1]["name"], "odd: bell\a");
  EXPECT_EQ(report["tests"][1]["passed"], true);
  EXPECT_THAT(report["errors"][0].get<std::string>(), HasSubstr("missing.yaml: cannot open it"));
}

}  // namespace
}  // namespace dispsim
