// A fixture that runs the program as a user would, in an empty folder of its own.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "sim/base/file.h"
#include "sim/chips/registry.h"
#include "sim/cli/commands.h"

namespace dispsim {

using testing::HasSubstr;
using testing::Not;

inline std::string source_file(const std::string& path) { return DISPSIM_SOURCE_DIR "/" + path; }

struct Outcome {
  int status;
  std::string out;
  std::string err;
};

class ProgramTest : public testing::Test {
 protected:
  void SetUp() override {
    std::string pattern = std::filesystem::temp_directory_path() / "dispsim-XXXXXX";
    ASSERT_NE(mkdtemp(pattern.data()), nullptr);
    folder_ = pattern;
    std::filesystem::current_path(folder_);
  }

  void TearDown() override {
    std::filesystem::current_path(home_);
    std::filesystem::remove_all(folder_);
  }

  static std::string write(const std::string& name, const std::string& bytes) {
    std::ofstream(name, std::ios::binary) << bytes;
    return name;
  }

  static std::string read(const std::string& name) { return TextFile(name).read_all(); }

  static Outcome dispsim(const Strings& arguments, const ChipTypes& chips = all_chips()) {
    std::ostringstream out;
    std::ostringstream err;
    const int status = run_cli(arguments, chips, {out, err});
    return {status, out.str(), err.str()};
  }

  // `dispsim fuzz`, with these in place of the chip's own random hosts.
  static Outcome fuzz(const std::string& chip, const FuzzedChip& hosts, bool legal) {
    FuzzArguments arguments;
    arguments.chip = chip;
    arguments.legal = legal;
    std::ostringstream out;
    std::ostringstream err;
    const int status = fuzz_command(arguments, hosts, all_chips(), {out, err});
    return {status, out.str(), err.str()};
  }

  // Runs the command that an error suggests, split into words by a real shell.
  static Outcome pasted(const Outcome& error) {
    const std::size_t start = error.err.rfind("\n  dispsim ");
    EXPECT_NE(start, std::string::npos) << error.err;
    write("pasted.sh", "dispsim() { printf '%s\\n' \"$@\" >words; }" +
                           error.err.substr(std::min(start, error.err.size())));
    EXPECT_EQ(std::system("sh pasted.sh"), 0);
    Strings words;
    std::ifstream file("words");
    for (std::string word; std::getline(file, word);) words.push_back(word);
    return dispsim(words);
  }

  static Outcome run(const std::string& yaml) { return dispsim({"run", write("v.yaml", yaml)}); }

  static void expect_passed(const Outcome& outcome) {
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  }

  static void expect_says(const Outcome& outcome, const Strings& parts) {
    for (const std::string& part : parts) EXPECT_THAT(outcome.out, HasSubstr(part)) << outcome.err;
  }

  static void expect_failed(const Outcome& outcome, const std::string& message) {
    EXPECT_EQ(outcome.status, 1) << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out, HasSubstr(message));
  }

  static void expect_refused(const Outcome& outcome, const std::string& message) {
    EXPECT_EQ(outcome.status, 2) << outcome.out << outcome.err;
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }

 private:
  std::filesystem::path home_ = std::filesystem::current_path();
  std::filesystem::path folder_;
};

}  // namespace dispsim
