#include "sim/engine/waves.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

namespace dispsim {
namespace {

constexpr std::string_view kChipComment = "$comment dispsim chip ";
constexpr std::string_view kStageComment = " behind a stage";

// Verilator's text, less what our own header and time stamps replace.
std::string inner_text(const std::string& trace) {
  std::string text;
  std::istringstream lines(trace);
  for (std::string line; std::getline(lines, line);) {
    const std::string_view word = trim(line);
    const bool wanted =
        word.starts_with('$')
            ? word.starts_with("$scope") || word.starts_with("$var") || word.starts_with("$upscope")
            : !word.empty() && !word.starts_with('#');
    if (wanted) text.append(word).push_back('\n');
  }
  return text;
}

// A VCD string is one word of ASCII, with octal escapes for the rest.
std::string vcd_word(const std::string& text) {
  std::string word;
  for (const char c : text) {
    const bool plain = c > ' ' && c < '\x7F' && c != '\\';
    word += plain ? std::string(1, c) : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
  }
  return word;
}

}  // namespace

Waves::Waves(const WaveOptions& options, const Unit& display, const Unit* stage)
    : options_(options),
      core_(display.core()),
      file_(options.file),
      origin_(options.of_capture ? kLongestTime : Time::zero()) {
  text_ = fmt::format("{}{}{} $end\n$timescale 1 ns $end\n$scope module dispsim $end\n",
                      kChipComment, options.chip, stage != nullptr ? kStageComment : "");
  operation_ = declare("string", 1, "operation");
  mismatch_ = declare("wire", 1, "mismatch");
  if (stage != nullptr) groups_.push_back(declare_unit(*stage, "host", "stage_"));
  groups_.push_back(declare_unit(display, stage != nullptr ? "display" : "host", ""));
  if (core_ != nullptr) text_ += inner_text(core_->trace());
  file_.write(text_ + "$upscope $end\n$enddefinitions $end\n");
}

Waves::Variable Waves::declare(const std::string& type, int width, const std::string& name) {
  // Verilator's own codes are far shorter than these.
  Variable variable{fmt::format("~~~~{}", variables_++)};
  text_ += fmt::format("$var {} {} {} {} $end\n", type, width, variable.code, name);
  return variable;
}

Waves::Group Waves::declare_unit(const Unit& unit, const std::string& inputs,
                                 const std::string& prefix) {
  const Pinout& pinout = unit.board().pinout;
  Group group{&unit, declare_pins(pinout, inputs, false), {}, {}};
  if (unit.lockstep().golden() != nullptr)
    group.golden = declare_pins(pinout, prefix + "golden", true);
  if (unit.lockstep().rtl() != nullptr) group.rtl = declare_pins(pinout, prefix + "rtl", true);
  return group;
}

std::vector<Waves::Variable> Waves::declare_pins(const Pinout& pinout, const std::string& scope,
                                                 bool outputs) {
  std::vector<Variable> variables;
  text_ += fmt::format("$scope module {} $end\n", scope);
  for (const Pin& pin : pinout.pins()) {
    if (outputs ? !pin.output : !pin.input) continue;
    const std::string range =
        fmt::format(" [{}:{}]", pin.first_number + pin.width - 1, pin.first_number);
    variables.push_back(declare("wire", pin.width, pin.width == 1 ? pin.name : pin.name + range));
    variables.back().pin = &pin;
  }
  text_ += "$upscope $end\n";
  return variables;
}

void Waves::set_operation(const std::string& text) { new_operation_ = text; }

void Waves::set_mismatch() { mismatched_ = true; }

void Waves::change(Variable& variable, std::uint64_t word) {
  if (variable.written == word) return;
  variable.written = word;
  const std::string bits =
      variable.pin != nullptr ? output_bits(*variable.pin, word) : std::to_string(word);
  text_ += bits.size() == 1 ? bits : "b" + bits + " ";
  text_ += variable.code + "\n";
}

void Waves::sample(Time time) {
  if (time < from() || time > options_.to) return;
  text_.clear();
  if (new_operation_) text_ += fmt::format("s{} {}\n", vcd_word(*new_operation_), operation_.code);
  new_operation_.reset();
  change(mismatch_, mismatched_ ? 1 : 0);
  for (Group& group : groups_) sample_unit(group);
  if (core_ != nullptr) text_ += inner_text(core_->trace());
  if (text_.empty()) return;
  stamp(time);
  file_.write(text_);
}

void Waves::sample_unit(Group& group) {
  const HostLevels& host = group.unit->host();
  for (Variable& variable : group.inputs) {
    const Field field = *variable.pin->input;
    const std::uint64_t level = (host.levels & field.mask()) >> field.shift;
    const std::uint64_t driven = (host.driven & field.mask()) >> field.shift;
    change(variable, variable.pin->two_way() ? two_way_output(level, driven) : level);
  }
  const Lockstep& models = group.unit->lockstep();
  for (Variable& variable : group.golden)
    change(variable, (*models.golden())[*variable.pin->output]);
  for (Variable& variable : group.rtl) change(variable, (*models.rtl())[*variable.pin->output]);
}

void Waves::stamp(Time time) {
  if (stamped_ && time <= *stamped_) return;
  stamped_ = time;
  file_.write(fmt::format("#{}\n", (time - origin_).count()));
}

void Waves::finish(Time time) {
  if (time >= from()) stamp(std::min(time, options_.to));
  file_.flush();
}

std::optional<Waves::Subject> Waves::subject_of(const std::filesystem::path& file) {
  TextFile text(file);
  std::string_view head = text.read();
  if (!head.starts_with(kChipComment)) return std::nullopt;
  head.remove_prefix(kChipComment.size());
  const std::string chip(head.substr(0, head.find(' ')));
  return Subject{chip, head.substr(chip.size()).starts_with(kStageComment)};
}

}  // namespace dispsim
