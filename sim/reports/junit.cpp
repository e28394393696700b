#include "sim/reports/junit.h"

#include <fmt/core.h>

#include <map>
#include <pugixml.hpp>
#include <sstream>

#include "sim/reports/markup.h"
#include "sim/reports/words.h"

namespace dispsim {
namespace {

std::string in_seconds(double seconds) { return fmt::format("{:.3f}", seconds); }

void set(pugi::xml_node node, const char* attribute, std::string_view text) {
  node.append_attribute(attribute) = printable(text).c_str();
}

pugi::xml_node add(pugi::xml_node parent, const char* name, std::string_view text) {
  pugi::xml_node node = parent.append_child(name);
  node.text() = printable(text).c_str();
  return node;
}

void add_test_case(pugi::xml_node suite, const Record& record, const std::string& name,
                   const std::string& program) {
  const pugi::xml_node test = suite.append_child("testcase");
  set(test, "classname", record.chip.empty() ? "input" : record.chip);
  set(test, "name", name);
  set(test, "file", record.place.file);
  set(test, "line", std::to_string(record.place.line));
  set(test, "time", in_seconds(record.real_time.count()));
  if (record.verdict() == Verdict::error) {
    set(add(test, "error", record.error), "message", record.error);
  } else if (const auto& failure = record.result.failure) {
    const pugi::xml_node node = add(test, "failure", report_test(record, false, program));
    set(node, "type", name_of(failure->kind));
    set(node, "message", failure->what());
  }
  if (!record.result.drawing.empty()) add(test, "system-out", record.result.drawing);
}

}  // namespace

std::string report_junit(const Records& records, const std::string& program) {
  pugi::xml_document document;
  const pugi::xml_node declaration = document.append_child(pugi::node_declaration);
  set(declaration, "version", "1.0");
  set(declaration, "encoding", "UTF-8");
  pugi::xml_node suites = document.append_child("testsuites");
  const pugi::xml_node suite = suites.append_child("testsuite");

  double seconds = 0;
  // CI servers keep one result for each name, so tests that share one also get their place.
  std::map<std::string, int> uses;
  for (const Record& record : records) ++uses[record.title()];
  for (const Record& record : records) {
    std::string name = record.name;
    if (uses[record.title()] > 1)
      name += fmt::format(" ({}:{})", record.place.file, record.place.line);
    if (const int copy = ++uses[record.chip + "\n" + name]; copy > 1)
      name += fmt::format(" #{}", copy);
    add_test_case(suite, record, name, program);
    seconds += record.real_time.count();
  }
  for (const pugi::xml_node node : {suites, suite}) {
    set(node, "name", "dispsim");
    set(node, "tests", std::to_string(records.size()));
    set(node, "failures", std::to_string(count(records, Verdict::fail)));
    set(node, "errors", std::to_string(count(records, Verdict::error)));
    set(node, "time", in_seconds(seconds));
  }
  std::ostringstream xml;
  document.save(xml, "  ");
  return xml.str();
}

}  // namespace dispsim
