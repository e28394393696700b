#include "sim/engine/waves.h"

#include <fmt/core.h>

#include <algorithm>

#include "sim/engine/mismatch.h"

namespace dispsim {
namespace {

using namespace std::chrono_literals;

constexpr Time kShortestLead = 200ns;
constexpr Time kLongestLeadToAMismatch = 20us;
constexpr Time kLongestLeadToAViolation = 10ms;
constexpr std::size_t kMostViolationsNoted = 1000;

// Verilator's text, less what our own header and time stamps replace.
std::string inner_text(std::string_view trace) {
  std::string text;
  while (!trace.empty()) {
    const std::string_view line = trace.substr(0, trace.find('\n'));
    trace.remove_prefix(std::min(line.size() + 1, trace.size()));
    const std::string_view word = trim(line);
    const bool wanted =
        word.starts_with('$')
            ? word.starts_with("$scope") || word.starts_with("$var") || word.starts_with("$upscope")
            : !word.empty() && !word.starts_with('#');
    if (wanted) text.append(word).push_back('\n');
  }
  return text;
}

std::string name_in_waves(const Pin& pin) {
  if (pin.width == 1) return pin.name;
  return fmt::format("{} [{}:{}]", pin.name, pin.first_number + pin.width - 1, pin.first_number);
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

Waves::Waves(const WaveOptions& options, const RunningBoard& display, const RunningBoard* stage)
    : options_(options),
      core_(display.core()),
      golden_(display.golden()),
      file_(options.file, FileKind::waves),
      origin_(options.of_capture ? kLongestTime : options.origin),
      notes_{options.chip} {
  if (options.file.extension() == ".fst")
    to_fst_.emplace(
        Strings{"vcd2fst", "--zlibpack", "--vcdname", "-", "--fstname", absolute(file_.draft())},
        options.file);
  text_ = notes_.opening() + "$timescale 1 ns $end\n$scope module dispsim $end\n";
  operation_.code = declare("string", 1, "operation").code;
  mismatch_ = declare("wire", 1, "mismatch");
  violation_.code = declare("string", 1, "violation").code;
  screen_.code = declare("string", 1, "screen").code;
  notes_code_ = declare("string", 1, "notes").code;
  if (stage != nullptr) groups_.push_back(declare_unit(*stage, "host", "stage_"));
  groups_.push_back(declare_unit(display, stage != nullptr ? "display" : "host", ""));
  if (golden_ != nullptr) declare_state();
  if (core_ != nullptr) text_ += inner_text(core_->trace());
  write(text_ + "$upscope $end\n$enddefinitions $end\n");
}

Waves::Variable Waves::declare(const std::string& type, int width, const std::string& name) {
  // Verilator's own codes are far shorter than these.
  Variable variable{fmt::format("~~~~{}", variables_++), width};
  text_ += fmt::format("$var {} {} {} {} $end\n", type, width, variable.code, name);
  return variable;
}

Waves::Group Waves::declare_unit(const RunningBoard& unit, const std::string& inputs,
                                 const std::string& prefix) {
  const Pinout& pinout = unit.board().pinout;
  Group group{&unit, prefix, declare_pins(pinout, inputs, false), {}, {}};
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
    variables.push_back(declare("wire", pin.width, name_in_waves(pin)));
    variables.back().pin = &pin;
  }
  text_ += "$upscope $end\n";
  return variables;
}

void Waves::declare_state() {
  const auto named = [](std::size_t chip, std::string_view name) {
    return chip == 0 ? std::string(name) : fmt::format("U{}_{}", chip, name);
  };
  golden_->read_state(state_);
  text_ += "$scope module state $end\n";
  for (const auto& [name, width, value, chip] : state_.registers) {
    registers_.push_back(declare(
        "reg", width, named(chip, name) + (width > 1 ? fmt::format(" [{}:0]", width - 1) : "")));
  }
  for (const ChipState::Write& each : state_.writes)
    writes_.emplace_back(Text{declare("string", 1, named(each.chip, "write")).code}, each.number);
  text_ += "$upscope $end\n";
}

void Waves::sample_state() {
  state_.registers.clear();
  state_.writes.clear();
  golden_->read_state(state_);
  for (std::size_t i = 0; i < registers_.size(); ++i)
    change(registers_[i], state_.registers[i].value);
  for (std::size_t i = 0; i < writes_.size(); ++i) {
    auto& [text, number] = writes_[i];
    const ChipState::Write& latest = state_.writes[i];
    if (std::exchange(number, latest.number) != latest.number)
      text = {text.code, latest.describe(latest.address, latest.data)};
    write_text(text);
  }
}

void Waves::write_text(Text& text) {
  if (!std::exchange(text.written, true))
    text_ += fmt::format("s{} {}\n", vcd_word(text.text), text.code);
}

void Waves::write(std::string_view text) { to_fst_ ? to_fst_->send(text) : file_.write(text); }

void Waves::set_operation(const std::string& text) { operation_ = {operation_.code, text}; }

void Waves::set_screen(const Screen& screen) {
  Strings rows = screen.text;
  for (std::string& row : rows) row = trim_right(row);
  if (!rows.empty()) return screen_.set("\"" + join(rows, "\" \"") + "\"");
  if (screen.dots.empty()) return screen_.set(fmt::format("field {}", ++fields_));
  screen_.set(counted(static_cast<std::size_t>(std::ranges::count(join(screen.dots), '#')), "dot") +
              " lit");
}

void Waves::set_mismatch(const Mismatch& mismatch) { mismatched_ = mismatch; }

void Waves::set_violation(std::uint64_t number, const Finding& violation, Time origin) {
  violation_.set(fmt::format("{}. {}: {}", number, violation.name(), violation.message));
  const auto fault = fault_at(origin + violation.time, host_changes_, kLongestLeadToAViolation);
  if (fault && violations_.size() < kMostViolationsNoted) violations_.push_back(*fault);
}

void Waves::prefer_violation(Time time) {
  const auto noted = std::ranges::find(violations_, time - origin_, &WaveFault::time);
  if (!notes_.fault && noted != violations_.end()) notes_.fault = *noted;
}

std::optional<WaveFault> Waves::fault_at(Time time, const Recent& changes,
                                         Time longest_lead) const {
  if (time < from() || time > to()) return std::nullopt;
  return WaveFault{time - origin_,
                   std::clamp(time - changes.oldest(), kShortestLead, longest_lead)};
}

void Waves::change(Variable& variable, std::uint64_t word) {
  if (variable.written == word) return;
  variable.written = word;
  const std::string bits = variable.pin != nullptr ? output_bits(*variable.pin, word)
                                                   : fmt::format("{:0{}b}", word, variable.width);
  text_ += bits.size() == 1 ? bits : "b" + bits + " ";
  text_ += variable.code + "\n";
}

void Waves::sample(Time time) {
  if (time < from() || time > to()) return;
  text_.clear();
  for (Text* each : {&operation_, &violation_, &screen_}) write_text(*each);
  change(mismatch_, mismatched_ ? 1 : 0);
  for (Group& group : groups_) sample_unit(group, time);
  if (golden_ != nullptr) sample_state();
  if (core_ != nullptr) text_ += inner_text(core_->trace());
  if (text_.empty()) return;
  stamp(time);
  write(text_);
}

void Waves::sample_unit(Group& group, Time time) {
  const std::size_t size_before = text_.size();
  const HostLevels& host = group.unit->host();
  for (Variable& variable : group.inputs) {
    const Field field = *variable.pin->input;
    const std::uint64_t level = (host.levels & field.mask()) >> field.shift;
    const std::uint64_t driven = (host.driven & field.mask()) >> field.shift;
    change(variable, variable.pin->two_way() ? two_way_output(level, driven) : level);
  }
  if (text_.size() > size_before && &group == &groups_.front()) host_changes_.add(time);
  const Lockstep& models = group.unit->lockstep();
  for (Variable& variable : group.golden)
    change(variable, (*models.golden())[*variable.pin->output]);
  for (Variable& variable : group.rtl) change(variable, (*models.rtl())[*variable.pin->output]);
  if (text_.size() > size_before) all_changes_.add(time);

  if (!mismatched_ || notes_.fault || !group.unit->board().pinout.holds(*mismatched_->pin)) return;
  notes_.fault = fault_at(time, all_changes_, kLongestLeadToAMismatch);
  if (!notes_.fault) return;
  notes_.fault->signal = group.prefix + "rtl." + name_in_waves(*mismatched_->pin);
  std::erase(notes_.fault->signal, ' ');
  notes_.fault->bits = differing_bits(*mismatched_);
}

void Waves::stamp(Time time) {
  if (stamped_ && time <= *stamped_) return;
  stamped_ = time;
  write(fmt::format("#{}\n", (time - origin_).count()));
}

void Waves::finish(Time time) {
  if (time >= from()) stamp(std::min(time, to()));
  if (!notes_.fault && !violations_.empty()) notes_.fault = violations_.front();
  if (notes_.fault && stamped_) {
    notes_.fault->end = *stamped_ - origin_;
    write(notes_.closing(notes_code_));
  }
  if (to_fst_) to_fst_->finish();
  file_.commit();
}

}  // namespace dispsim
