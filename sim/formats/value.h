// A piece of a vector file or an option's argument. It knows where it came from, so each accessor
// either gives what is asked for or throws an InputError with the place and the cause.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "sim/formats/error.h"
#include "sim/formats/quantity.h"
#include "sim/formats/text.h"

namespace dispsim {

// A name that is not among those that are `valid` there.
class UnknownName : public InputError {
 public:
  UnknownName(const Place& place, const std::string& cause, Names names)
      : InputError(place, cause), valid(std::move(names)) {}

  Names valid;
};

class Value {
 public:
  enum class Kind { nothing, plain, quoted, list, map };
  struct Entry;

  Value() = default;
  Value(Kind kind, Place place, std::string text = {});
  Value(Place place, std::vector<Value> items);
  Value(Place place, std::vector<Entry> entries);

  Kind kind() const { return kind_; }
  const Place& place() const { return place_; }
  [[noreturn]] void fail(const std::string& cause) const;

  const std::string& typed() const { return text_; }  // of any kind; perhaps empty
  const std::string& text() const;
  std::uint64_t number(std::uint64_t most) const;
  std::vector<std::uint8_t> bytes() const;  // one, or a list
  std::vector<bool> bits() const;           // such as "0101 1"
  Time time() const;
  std::size_t choice(std::string_view what, const Names& choices) const;
  const std::vector<Value>& items() const;
  std::vector<Value> one_or_many() const;  // a list within the list is spliced in
  const std::vector<Entry>& entries() const;

 private:
  [[noreturn]] void fail_kind(std::string_view wanted) const;

  Kind kind_ = Kind::nothing;
  Place place_;
  std::string text_;
  // Shared, so that a YAML alias costs nothing.
  std::shared_ptr<const std::vector<Value>> items_;
  std::shared_ptr<const std::vector<Entry>> entries_;
};

struct Value::Entry {
  Value key;
  Value value;
};

// A map whose keys must all be among `keys`. An empty value counts as an empty map.
class Fields {
 public:
  Fields(Value map, const Names& keys);

  const Value* find(std::string_view key) const;
  const Value& need(std::string_view key) const;

  std::optional<std::uint64_t> number(std::string_view key, std::uint64_t most) const;

  // The position among `choices` of the key's value, or `fallback` without the key.
  std::size_t choice(std::string_view key, const Names& choices, std::size_t fallback = 0) const;

 private:
  Value map_;
};

}  // namespace dispsim
