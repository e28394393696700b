// The table at the end of each reference page agrees with the conformance tests, and every other
// test says what kind it is.
#include <regex>
#include <set>

#include "sim/vectors/vector.h"
#include "tests/unit/program.h"

namespace dispsim {
namespace {

// A place in a datasheet, and a file of tests.
using Citations = std::set<std::pair<std::string, std::string>>;

Strings all_matches(const std::string& text, const std::string& pattern) {
  const std::regex expression(pattern);
  return {std::sregex_token_iterator(text.begin(), text.end(), expression, 1), {}};
}

Citations cited_by_tests(const ChipType& chip) {
  const std::regex label("(Project-defined|Rule, [^:]+|Hint|Bench): [^]+");
  Citations cited;
  for (const auto& name : find_vector_files(source_file("tests/vectors/" + chip.name))) {
    const std::filesystem::path file(name);
    const bool conforms = file.parent_path().filename() == "conformance";
    for (const dispsim::Test& test : load_vectors(name, all_chips())) {
      EXPECT_NE(std::regex_match(test.checks, label), conforms) << test.place.str();
      if (conforms) cited.emplace(test.checks.substr(0, test.checks.find(": ")), file.filename());
    }
  }
  return cited;
}

// Checks one row of the table, and takes what it lists out of `unlisted`.
void check_row(const Strings& cells, const ChipType& chip, const Citations& cited,
               Citations& unlisted) {
  ASSERT_EQ(cells.size(), 3);
  const Strings files = all_matches(cells[2], "/conformance/([^)]+)\\)");
  EXPECT_TRUE(!files.empty() ||
              std::regex_search(cells[2], std::regex("Not modelled:|Not tested:|Rules:")));
  for (const std::string& file : files) {
    bool has_a_test = false;
    for (const std::string& place : all_matches(cells[0], "([^;]+)(?:; |$)")) {
      has_a_test = has_a_test || cited.contains({place, file});
      unlisted.erase({place, file});
    }
    EXPECT_TRUE(has_a_test) << file;
  }
  for (const std::string& rules : all_matches(cells[2], "Rules:([^.]*)"))
    EXPECT_THAT(names_of(chip.rules), testing::IsSupersetOf(all_matches(rules, "`([a-z0-9-]+)`")));
}

TEST(Conformance, EachReferenceMapsItsDatasheetToTheTests) {
  for (const ChipType& chip : all_chips()) {
    const Citations cited = cited_by_tests(chip);
    Citations unlisted = cited;
    Strings pages{chip.name};
    if (chip.name == "hd44780") pages.emplace_back("pcf8574");
    for (const std::string& name : pages) {
      const std::string page = TextFile(source_file("docs/reference/" + name + ".md")).read_all();
      const std::string header = "| Place | What it says | Tests |\n| --- | --- | --- |\n";
      ASSERT_THAT(page, HasSubstr(header)) << name;
      std::istringstream rows(page.substr(page.find(header) + header.size()));
      for (std::string row; std::getline(rows, row) && row.starts_with('|');) {
        SCOPED_TRACE(testing::Message() << name << ": " << row);
        check_row(all_matches(row, " ([^|]+) \\|"), chip, cited, unlisted);
      }
    }
    EXPECT_THAT(cited, Not(testing::IsEmpty())) << chip.name;
    EXPECT_THAT(unlisted, testing::IsEmpty()) << chip.name;
  }
}

}  // namespace
}  // namespace dispsim
