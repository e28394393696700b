#include "sim/vectors/vector.h"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <set>

#include "sim/base/file.h"
#include "sim/vectors/steps.h"
#include "sim/vectors/yaml.h"

namespace dispsim {
namespace {

void read_test(const Fields& fields, Test& test) {
  if (const Value* checks = fields.find("checks")) test.checks = trim(checks->text());
  if (const Value* config = fields.find("config")) {
    for (const auto& [name, value] : config->entries()) test.config.set(name, value);
  }
}

Test with_steps(Test test, const Value& steps) {
  test.steps = steps;
  check_steps(steps, test.config);
  return test;
}

bool is_named_yaml(const std::filesystem::path& path) {
  return find_name({".yaml", ".yml"}, path.extension().string()).has_value();
}

// Most hidden YAML is some tool's settings.
bool holds_a_vector(const std::filesystem::path& path) {
  const auto is_vector = [](const std::filesystem::path& file) {
    std::error_code ignored;
    std::string line;
    std::ifstream text(is_named_yaml(file) && is_regular_file(file, ignored) ? file : "");
    while (std::getline(text, line) && !line.starts_with("chip:")) {
    }
    return line.starts_with("chip:");
  };
  std::error_code not_a_folder;
  return is_vector(path) ||
         std::any_of(std::filesystem::directory_iterator(path, not_a_folder), {}, is_vector);
}

}  // namespace

std::vector<Test> load_vectors(const std::filesystem::path& path, const ChipTypes& chips) {
  constexpr std::size_t kLargestFile = 100'000'000;
  try {
    const std::string text = TextFile(path).read_all(kLargestFile + 1);
    if (text.size() > kLargestFile)
      throw InputError({path.string()},
                       "a vector is past the limit of 100 MB; split it, or replay it as a capture");
    return parse_vectors(text, path.string(), chips);
  } catch (const std::bad_alloc&) {
    throw InputError({path.string()},
                     "this vector needs more memory than there is, about 1 kB for each step; split "
                     "it, or replay it as a capture");
  }
}

std::vector<Test> parse_vectors(const std::string& text, const std::string& file_name,
                                const ChipTypes& chips) {
  const Value root = parse_yaml(text, file_name);
  // A later format may have other entries, so its number is the better thing to report.
  for (const auto& [key, value] : root.entries()) {
    if (lower(key.text()) == "format" && parse_number(value.text()) != 1U) {
      value.fail(
          fmt::format("unknown format {}; this dispsim reads format 1", excerpt(value.text())));
    }
  }
  const Fields file(root, {"format", "chip", "name", "checks", "config", "steps", "tests"});
  const Value* name = file.find("name");
  Test common{name != nullptr ? name->text() : std::filesystem::path(file_name).stem().string(),
              "",
              root.place(),
              Config(find_chip(chips, file.need("chip"))),
              {}};
  read_test(file, common);

  const Value* list = file.find("tests");
  if (list == nullptr) return {with_steps(common, file.need("steps"))};
  if (const Value* steps = file.find("steps"))
    steps->fail("a file has 'steps' or 'tests', not both");
  if (list->items().empty()) list->fail("there are no tests");

  std::vector<Test> tests;
  for (const Value& item : list->items()) {
    const Fields fields(item, {"name", "checks", "config", "steps"});
    Test test = common;
    name = fields.find("name");
    test.name += ": " + (name != nullptr ? name->text() : std::to_string(tests.size() + 1));
    test.place = item.place();
    read_test(fields, test);
    tests.push_back(with_steps(test, fields.need("steps")));
  }
  return tests;
}

std::string vector_header(const Config& config, const std::string& name) {
  Strings settings;
  for (const Setting* setting : config.settings_worth_saying())
    settings.push_back(setting->name + ": " + to_yaml(config.value(setting->name)));
  return fmt::format("format: 1\nchip: {}\nname: {}\nconfig: {{{}}}\n", config.chip().name,
                     yaml_string(name), join(settings));
}

Job make_job(const Test& test) {
  return {test.config, [config = test.config, steps = test.steps](Bench& bench) {
            run_steps(steps, config, bench);
          }};
}

std::vector<std::filesystem::path> find_vector_files(
    const std::filesystem::path& path, const std::function<void(const std::string&)>& warn) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (!fs::is_directory(path, error)) return {path};
  std::vector<fs::path> files;
  std::set<fs::path> folders{fs::canonical(path, error)};
  for (fs::recursive_directory_iterator
           entry(path, fs::directory_options::follow_directory_symlink, error),
       end;
       !error && entry != end; entry.increment(error)) {
    std::error_code ignored;
    const bool is_folder = entry->is_directory(ignored);
    const bool hidden = entry->path().filename().string().starts_with('.');
    if (hidden || (is_folder && !folders.insert(fs::canonical(*entry, ignored)).second))
      entry.disable_recursion_pending();
    if (hidden && warn && holds_a_vector(*entry))
      warn(entry->path().string() + ": it is hidden, so it is left out; name it to run it");
    if (!hidden && !is_folder && is_named_yaml(*entry)) files.push_back(*entry);
  }
  if (error) throw InputError({path.string()}, "cannot read this folder: " + error.message());
  if (files.empty())
    throw InputError({path.string()}, "no vectors (.yaml or .yml files) in this folder");
  std::ranges::sort(files);
  return files;
}

}  // namespace dispsim
