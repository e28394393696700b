// Prints docs/vector.schema.json. It learns each step's entries and choices from the step itself,
// by offering a name that cannot be right, so the schema cannot drift from the program.
#include <cctype>
#include <iostream>
#include <nlohmann/json.hpp>

#include "sim/chips/registry.h"
#include "sim/vectors/steps.h"

namespace dispsim {
namespace {

using Json = nlohmann::ordered_json;

// JSON Schema's patterns have no flag for this.
std::string any_case(const Strings& names) {
  Strings patterns;
  for (const std::string& name : names) {
    std::string& pattern = patterns.emplace_back();
    for (const char c : lower(name)) {
      const auto upper = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
      pattern += upper == c ? std::string{c} : std::string{'[', upper, c, ']'};
    }
  }
  return "^(" + join(patterns, "|") + ")$";
}

// The list is for an editor to offer, and the pattern allows any letter case.
Json one_of(const Strings& names) {
  Json listed = Json::array();
  for (const std::string& name : names) {
    const auto number = parse_decimal<int>(name);
    listed.push_back(number ? Json(*number) : Json(name));
  }
  return {{"anyOf", {{{"enum", listed}}, {{"type", "string"}, {"pattern", any_case(names)}}}}};
}

Json with_keys(const Json& properties) {
  Strings names;
  for (const auto& item : properties.items()) names.push_back(item.key());
  return {{"properties", properties}, {"propertyNames", {{"pattern", any_case(names)}}}};
}

Json reference(const std::string& name) { return {{"$ref", "#/definitions/" + name}}; }

Value word(const std::string& text) { return {Value::Kind::plain, {}, text}; }
Value map_of(const std::string& key, const Value& value) {
  return {Place{}, std::vector<Value::Entry>{{word(key), value}}};
}

Strings valid_names(const ChipType& chip, const std::string& step, const Value& argument) {
  try {
    const Config config(chip);
    StepCompiler(config, config.make_board()).compile(map_of(step, argument));
  } catch (const UnknownName& error) {
    return error.valid;
  } catch (const InputError&) {
    // It takes no names there.
  }
  return {};
}

Json argument_of(const ChipType& chip, const Topic& step) {
  Json keys = Json::object();
  for (const std::string& key : valid_names(chip, step.name, map_of("?", word("0")))) {
    // Which chips there are depends on the panel, and an entry that takes a file takes any name.
    const Strings choices =
        key == "chip" ? Strings{} : valid_names(chip, step.name, map_of(key, word("?.png")));
    keys[key] = choices.empty() ? Json::object() : one_of(choices);
  }
  if (keys.contains("steps")) keys["steps"] = reference(chip.name + "-steps");
  if (keys.contains("violation")) {
    const auto one_or_many = [](const Json& name) {
      return Json{{"anyOf", {name, {{"type", "array"}, {"items", name}}}}};
    };
    keys["violation"] = one_or_many(one_of(names_of(of_kind(chip.rules, Rule::violation))));
    keys["no_hints"] = one_or_many(one_of(names_of(of_kind(chip.rules, Rule::hint))));
    keys["hints"] = {{"type", "array"},
                     {"items", one_of(names_of(of_kind(chip.rules, Rule::hint)))}};
  }
  const Strings choices = valid_names(chip, step.name, word("?"));
  Json schema = !keys.empty()      ? with_keys(keys)
                : !choices.empty() ? one_of(choices)
                                   : Json::object();
  schema["description"] = step.about;
  return schema;
}

void define(const ChipType& chip, Json& definitions) {
  Json arguments;
  Strings names;
  for (const auto& steps : {common_steps(), chip.steps}) {
    for (const Topic& step : steps) {
      arguments[step.name] = argument_of(chip, step);
      names.push_back(step.name);
    }
  }
  // Each keyword judges only its own type: a step is a name, a one-entry map or a list of steps.
  Json step = with_keys(arguments);
  step.update({{"type", {"string", "object", "array"}},
               {"pattern", any_case(names)},
               {"minProperties", 1},
               {"maxProperties", 1},
               {"items", reference(chip.name + "-step")}});
  definitions[chip.name + "-step"] = step;
  definitions[chip.name + "-steps"] = {
      {"type", "array"}, {"minItems", 1}, {"items", reference(chip.name + "-step")}};

  Json settings = Json::object();
  for (const Setting& setting : chip.config) {
    settings[setting.name] =
        setting.open ? Json{{"examples", setting.values}} : one_of(setting.values);
    settings[setting.name]["description"] = setting.about;
  }
  definitions[chip.name + "-config"] =
      settings.empty() ? Json{{"maxProperties", 0}} : with_keys(settings);
}

Json make_schema() {
  Json test{{"name",
             {{"description",
               "The name of the test, which is used in the results and for its VCD file"}}},
            {"checks", {{"description", "The datasheet statement that the test checks"}}},
            {"config", {{"type", "object"}}},
            {"steps", {{"type", "array"}}}};
  Strings chips;
  Json by_chip = Json::array();
  Json definitions;
  for (const ChipType& chip : all_chips()) {
    chips.push_back(chip.name);
    define(chip, definitions);
    Json parts{{"config", reference(chip.name + "-config")},
               {"steps", reference(chip.name + "-steps")}};
    parts["tests"] = {{"items", {{"properties", parts}}}};
    const Json is_chip{{"required", {"chip"}},
                       {"properties", {{"chip", {{"pattern", any_case({chip.name})}}}}}};
    by_chip.push_back({{"if", is_chip}, {"then", {{"properties", parts}}}});
  }

  Json file{{"format", {{"enum", {1, "1"}}}}, {"chip", one_of(chips)}};
  file.update(test);
  file["tests"] = {{"type", "array"}, {"minItems", 1}, {"items", with_keys(test)}};
  Json schema{{"$schema", "http://json-schema.org/draft-07/schema#"},
              {"title", "A dispsim vector file, format 1"},
              {"$comment", "Written by build/vector_schema; do not edit."},
              {"type", "object"}};
  schema.update(with_keys(file));
  // It must have a key of these names, in any letter case.
  for (const Strings& keys : {Strings{"chip"}, Strings{"steps", "tests"}})
    by_chip.push_back({{"not", {{"propertyNames", {{"not", {{"pattern", any_case(keys)}}}}}}}});
  schema.update({{"not", {{"required", {"steps", "tests"}}}},
                 {"allOf", by_chip},
                 {"definitions", definitions}});
  return schema;
}

}  // namespace
}  // namespace dispsim

int main() {
  try {
    std::cout << dispsim::make_schema().dump(1) << '\n';
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 2;
  }
}
