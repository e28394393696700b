#include "sim/model/report.h"

#include <fmt/core.h>

#include <utility>

namespace dispsim {

Report Report::at(const Spot& spot) const {
  Report other = *this;
  other.spot_ = spot;
  return other;
}

Report Report::caused_by(const std::optional<Cause>& cause) const {
  Report other = *this;
  if (!cause_) other.cause_ = cause;
  return other;
}

Report Report::about(std::string_view literal) const {
  Report other = *this;
  other.subject_ = literal;
  return other;
}

Report Report::exact() const {
  Report other = *this;
  other.sample_period_ = {};
  return other;
}

Cause Report::add(const Rule& rule, std::string message) const {
  log_->add(draft(rule, std::move(message)));
  return {&rule, now()};
}

Finding Report::draft(const Rule& rule, std::string message) const {
  if (rule.kind == Rule::hint) message.insert(0, subject_);
  Finding finding{
      &rule, now(), std::move(message), {context_->place.file, spot_.line, spot_.column}, cause_};
  if (spot_.line >= 0 || !context_->source_of) return finding;
  auto [lines, thread] = context_->source_of(spot_.line);
  finding.place = {join(lines, ", from ") + (thread.empty() ? "" : ", in thread " + thread)};
  finding.source = std::move(lines);
  finding.thread = std::move(thread);
  return finding;
}

void Report::operation(std::function<std::string()> text) const {
  if (!subject_.empty())
    text = [opening = subject_, rest = std::move(text)] { return std::string(opening) + rest(); };
  log_->add(Operation{now(), std::move(text)});
  if (context_->on_operation) context_->on_operation(log_->last_operation());
}

void Report::operation(const char* literal) const {
  operation([literal] { return literal; });
}

void Report::too_short(const Rule& rule, std::string_view what, Time measured, Time required,
                       std::string_view advice) const {
  add(rule, fmt::format("{} {}, and must be at least {}; {}", what, format_time(measured),
                        format_time(required), advice));
}

}  // namespace dispsim
