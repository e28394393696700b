#include "sim/base/value.h"

#include <fmt/core.h>

#include <utility>

namespace dispsim {

Value::Value(Kind kind, Place place, std::string text)
    : kind_(kind), place_(std::move(place)), text_(std::move(text)) {}

Value::Value(Place place, std::vector<Value> items)
    : kind_(Kind::list),
      place_(std::move(place)),
      items_(std::make_shared<const std::vector<Value>>(std::move(items))) {}

Value::Value(Place place, std::vector<Entry> entries)
    : kind_(Kind::map),
      place_(std::move(place)),
      entries_(std::make_shared<const std::vector<Entry>>(std::move(entries))) {}

void Value::fail(const std::string& cause) const { throw InputError(place_, cause); }

void Value::fail_kind(std::string_view wanted) const {
  const std::string found = kind_ == Kind::nothing ? "nothing"
                            : kind_ == Kind::list  ? "a list"
                            : kind_ == Kind::map   ? "a map"
                                                   : excerpt(text_);
  fail(fmt::format("expected {}, found {}", wanted, found));
}

const std::string& Value::text() const {
  if (kind_ != Kind::plain && kind_ != Kind::quoted && text_.empty()) fail_kind("a single value");
  return text_;
}

std::uint64_t Value::number(std::uint64_t most) const {
  const auto value = parse_number(text_);
  if (!value) fail_kind("a number, such as 56, 0x38 or 0b0011_1000");
  if (*value > most)
    fail(fmt::format("{} is too large; the most is {} (0x{:X})", text_, most, most));
  return *value;
}

std::vector<std::uint8_t> Value::bytes() const {
  std::vector<std::uint8_t> bytes;
  for (const Value& item : one_or_many())
    bytes.push_back(static_cast<std::uint8_t>(item.number(0xFF)));
  return bytes;
}

std::vector<bool> Value::bits() const {
  std::vector<bool> bits;
  for (const char c : text()) {
    if (c == '0' || c == '1') bits.push_back(c == '1');
  }
  if (bits.empty() || text_.find_first_not_of("01 _\n") != std::string::npos)
    fail_kind("bits, such as \"0101\"");
  return bits;
}

Time Value::time() const { return parse_time(text(), place_); }

std::size_t Value::index_in(std::string_view what, const Strings& names) const {
  const auto position = find_name(names, text());
  if (!position) throw UnknownName(place_, unknown_name(what, text_, names), names);
  return *position;
}

const std::vector<Value>& Value::items() const {
  if (kind_ != Kind::list) fail_kind("a list");
  return *items_;
}

std::vector<Value> Value::one_or_many() const {
  if (kind_ != Kind::list) return {*this};
  if (items_->empty()) fail("the list is empty");
  std::vector<Value> values;
  for (const Value& item : *items_) {
    const std::vector<Value> inner = item.one_or_many();
    values.insert(values.end(), inner.begin(), inner.end());
  }
  return values;
}

const std::vector<Value::Entry>& Value::entries() const {
  if (kind_ != Kind::map) fail_kind("a map, such as {name: value}");
  return *entries_;
}

Fields::Fields(Value map, const Strings& keys) : map_(std::move(map)) {
  if (map_.kind() == Value::Kind::nothing) map_ = Value(map_.place(), std::vector<Value::Entry>{});
  for (const auto& entry : map_.entries()) entry.key.index_in("entry", keys);
}

const Value* Fields::find(std::string_view key) const {
  for (const auto& entry : map_.entries()) {
    if (lower(entry.key.text()) == key) return &entry.value;
  }
  return nullptr;
}

const Value& Fields::need(std::string_view key) const {
  const Value* value = find(key);
  if (value == nullptr) map_.fail(fmt::format("the entry '{}' is missing", key));
  return *value;
}

std::optional<std::uint64_t> Fields::number(std::string_view key, std::uint64_t most) const {
  const Value* value = find(key);
  return value == nullptr ? std::nullopt : std::optional(value->number(most));
}

}  // namespace dispsim
