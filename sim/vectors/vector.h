// Vector files: see docs/vectors.md.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "sim/base/value.h"
#include "sim/bench/job.h"

namespace dispsim {

struct Test {
  std::string name;  // "file stem: test name", or the stem alone
  std::string checks;
  Place place;
  Config config;
  Value steps;
};

// Reads a file and checks every step in it, so that no bad input is left to find while running.
std::vector<Test> load_vectors(const std::filesystem::path& path, const ChipTypes& chips);
std::vector<Test> parse_vectors(const std::string& text, const std::string& file_name,
                                const ChipTypes& chips);

// The lines of a vector file that come before its steps.
std::string vector_header(const Config& config, const std::string& name);

Job make_job(const Test& test);

// The file itself, or the vector files below a folder in order of name. Linked folders are
// followed, and `warn` is told of a vector that is left out because it is hidden.
std::vector<std::filesystem::path> find_vector_files(
    const std::filesystem::path& path, const std::function<void(const std::string&)>& warn = {});

}  // namespace dispsim
