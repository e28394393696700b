#include "sim/chips/hd44780/text_rules.h"

#include <fmt/core.h>

#include <utility>

#include "golden/hd44780/instructions.h"

namespace dispsim::hd44780 {
namespace {

std::string name_of_code(std::size_t code) {
  const char* name = code == '\r' ? "CR" : code == '\n' ? "LF" : code == '\t' ? "TAB" : nullptr;
  return name != nullptr ? fmt::format("{} ({:02X}H)", name, code) : fmt::format("{:02X}H", code);
}

}  // namespace

void TextRules::check(const model::Transfer& transfer, const model::State& state,
                      const Report& report) {
  if (transfer.read) return;
  if (!transfer.rs) {
    initialised_ = initialised_ || model::decode(transfer) == model::Instruction::function_set;
    if (std::exchange(in_run_, false)) encoding_.end_run();
  } else if (state.cgram_selected) {
    defined_.set(state.ac / kCellHeight % defined_.size());
  } else {
    check_character(transfer.byte, state.ac % kAddresses, report);
  }
}

void TextRules::check_character(std::uint8_t code, unsigned address, const Report& report) {
  encoding_.take(code, report.spot());
  written_.set(address);
  if (!std::exchange(in_run_, true) && !starts_[address]) {
    starts_.set(address);
    for (std::size_t i = 0; i < kThirdRows.size(); ++i) {
      if (address == kThirdRows[i]) third_row_spots_[i] = report.spot();
    }
  }
  const Geometry& geometry = settings_.geometry;
  const int cells_of_line = geometry.columns * geometry.rows / (geometry.two_lines() ? 2 : 1);
  const unsigned position = geometry.two_lines() ? address % model::kLine2Address : address;
  if (code < shown_.size() && !shown_[code] && static_cast<int>(position) < cells_of_line)
    shown_[code] = report.spot();
}

void TextRules::advise(const model::State& state, const Report& report) const {
  // A capture that misses the initialisation may miss the glyphs too.
  if (initialised_ || !report.context().from_capture) explain_glyphs(state, report);
  encoding_.advise(report);
  if (settings_.geometry.rows == 4 && state.two_lines) explain_rows(report);
}

void TextRules::explain_glyphs(const model::State& state, const Report& report) const {
  const unsigned glyph_bits = state.tall_font && !state.two_lines ? 6 : 7;
  Strings names;
  std::optional<Spot> first;
  bool ends_line = false;
  for (std::size_t code = shown_.size(); code-- > 0;) {
    const std::optional<Spot>& spot = shown_[code];
    if (!spot || defined_[code & glyph_bits]) continue;
    names.push_back(name_of_code(code));
    ends_line = ends_line || code == '\r' || code == '\n';
    if (!first || spot->time < first->time) first = spot;
  }
  if (!first) return;
  report.at(*first).add(
      rule::kUndefinedGlyph,
      fmt::format("the text has {}. Codes below 10H show glyphs from CGRAM, and the host never "
                  "defined {}: a real module shows random dots there. {}",
                  join(names, names.size() == 2 ? " and " : ", "),
                  names.size() == 1 ? "this one" : "these",
                  ends_line ? "The chip knows no line ends, so use print and not println, and set "
                              "an address to change the row"
                            : "Define the glyph, or leave the code out"));
}

// All four rows begin where that panel's do, and not where this one's do.
bool TextRules::has_rows_of(unsigned third_row) const {
  constexpr std::size_t kMostStarts = 8;
  const auto own = static_cast<unsigned>(settings_.geometry.columns);
  bool overruns = false;
  for (const unsigned line : {0U, model::kLine2Address}) {
    if (!starts_[line] || !starts_[line + third_row]) return false;
    for (unsigned address = own; address < std::max(third_row, own + 1); ++address) {
      if (starts_[line + address]) return false;
    }
    overruns = overruns || written_[line + own];
  }
  return starts_.count() <= kMostStarts && (third_row > own || overruns);
}

void TextRules::explain_rows(const Report& report) const {
  const auto own = static_cast<unsigned>(settings_.geometry.columns);
  for (std::size_t i = 0; i < kThirdRows.size(); ++i) {
    if (!has_rows_of(kThirdRows[i])) continue;
    report.at(third_row_spots_[i])
        .add(
            rule::kRowOffsets,
            fmt::format("the host seems to begin rows 3 and 4 at {:02X}H and {:02X}H, as on "
                        "another panel. On this {}x4 panel they begin at {:02X}H and {:02X}H; give "
                        "the driver those offsets, or the panel's size",
                        kThirdRows[i], kThirdRows[i] + model::kLine2Address, own, own,
                        own + model::kLine2Address));
    return;
  }
}

}  // namespace dispsim::hd44780
