#include "sim/reports/json.h"

#include <nlohmann/json.hpp>

namespace dispsim {
namespace {

using Json = nlohmann::ordered_json;

Json to_json(const Finding& finding) {
  return {
      {"rule", finding.name()}, {"time_ns", finding.time.count()}, {"message", finding.message}};
}

Json to_json(const FindingList& findings) {
  Json list = Json::array();
  for (const Finding& finding : findings.kept) {
    list.push_back(to_json(finding));
    if (!finding.source.empty()) list.back()["source"] = finding.source;
    if (!finding.thread.empty()) list.back()["thread"] = finding.thread;
    if (finding.cause)
      list.back()["cause"] = {{"rule", finding.cause->rule->name},
                              {"time_ns", finding.cause->time.count()}};
  }
  return list;
}

Json to_json(const Screen& screen) {
  Json keys = Json::object();
  if (!screen.text.empty()) keys["text"] = screen.text;
  if (!screen.dots.empty()) keys["dots"] = screen.dots;
  if (!screen.segments.empty()) keys["segments"] = screen.segments;
  for (const Cursor cursor : screen.cursors)
    keys["cursors"].push_back(
        {{"row", cursor.row}, {"column", cursor.column}, {"block", cursor.block}});
  if (screen.backlight) keys["backlight"] = *screen.backlight;
  return keys;
}

Json to_json(const std::string& chip, const Result& result) {
  const bool mismatch = result.failure && (result.failure->kind == Failure::Kind::mismatch ||
                                           result.failure->kind == Failure::Kind::stopped);
  const Finding* first_cause = result.findings.find(result.findings.first_cause);
  Json report{{"chip", chip},
              {"match", !mismatch},
              {"screen", to_json(result.screen.value_or(Screen{}))},
              {"first_cause", first_cause != nullptr ? to_json(*first_cause) : Json()},
              {"violations", to_json(result.findings.violations)},
              {"violation_counts", result.findings.violations.counts},
              {"hints", to_json(result.findings.hints)},
              {"hint_counts", result.findings.hints.counts},
              {"allowed", result.findings.allowed},
              {"warnings", result.warnings}};
  if (!result.notes.empty()) report["notes"] = result.notes;
  if (result.screens) {
    report["screens"] = Json::array();
    for (const Shot& shot : result.screens->shots) {
      report["screens"].push_back({{"time_ns", shot.time.count()}});
      report["screens"].back().update(to_json(shot.screen));
    }
    if (result.screens->cut) report["screens_cut"] = true;
  }
  if (result.serial) report["serial"] = *result.serial;
  if (!result.unjudged.empty()) report["unjudged"] = result.unjudged;
  if (result.failure && result.failure->kind != Failure::Kind::violation) {
    report["failure"] = {{"time_ns", result.failure->time.count()},
                         {"message", result.failure->what()}};
    if (!result.failure->details.empty()) report["failure"]["details"] = result.failure->details;
    if (const auto& differing = result.differing) {
      report["failure"]["screens"] = {{"time_ns", differing->golden.time.count()},
                                      {"difference", differing->difference},
                                      {"rtl", to_json(differing->rtl.screen)},
                                      {"golden", to_json(differing->golden.screen)}};
    }
  }
  return report;
}

std::string printed(Json json, const std::string& rtl) {
  if (!rtl.empty()) json["rtl"] = rtl;
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string report_json(const ChipType& chip, const Result& result, const std::string& rtl) {
  return printed(to_json(chip.name, result), rtl);
}

std::string report_json(const Records& records, const std::string& rtl) {
  Json tests = Json::array();
  Json errors = Json::array();
  for (const Record& record : records) {
    if (record.verdict() == Verdict::error) {
      errors.push_back(record.error);
      continue;
    }
    Json test{{"name", record.name},
              {"file", record.place.file},
              {"passed", record.verdict() == Verdict::pass}};
    test.update(to_json(record.chip, record.result));
    tests.push_back(std::move(test));
  }
  return printed({{"tests", std::move(tests)}, {"errors", std::move(errors)}}, rtl);
}

}  // namespace dispsim
