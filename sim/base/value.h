// A piece of a vector file or an option's argument. It knows where it came from, so each accessor
// either gives what is asked for or throws an InputError with the place and the cause.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "sim/base/error.h"
#include "sim/base/quantity.h"
#include "sim/base/text.h"

namespace dispsim {

// A name that is not among those that are `valid` there.
class UnknownName : public InputError {
 public:
  UnknownName(const Place& place, const std::string& cause, Strings names)
      : InputError(place, cause), valid(std::move(names)) {}

  Strings valid;
};

// The names that something may have, each with its meaning. The default comes first.
template <typename Meaning>
class Choices {
 public:
  Choices(std::initializer_list<std::pair<const char*, Meaning>> choices) {
    for (const auto& [name, meaning] : choices) {
      names_.emplace_back(name);
      meanings_.push_back(meaning);
    }
  }

  const Strings& names() const { return names_; }
  Meaning meaning(std::size_t index) const { return meanings_[index]; }

 private:
  Strings names_;
  std::vector<Meaning> meanings_;
};

inline const Choices<bool> kIsOn{{"on", true}, {"off", false}};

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
  std::size_t index_in(std::string_view what, const Strings& names) const;
  template <typename Meaning>
  Meaning choice(std::string_view what, const Choices<Meaning>& choices) const {
    return choices.meaning(index_in(what, choices.names()));
  }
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
  Fields(Value map, const Strings& keys);

  const Value* find(std::string_view key) const;
  const Value& need(std::string_view key) const;

  std::optional<std::uint64_t> number(std::string_view key, std::uint64_t most) const;

  template <typename Meaning>
  std::optional<Meaning> choice_if_given(std::string_view key,
                                         const Choices<Meaning>& choices) const {
    const Value* value = find(key);
    return value == nullptr ? std::nullopt : std::optional(value->choice(key, choices));
  }
  template <typename Meaning>
  Meaning choice(std::string_view key, const Choices<Meaning>& choices) const {
    return choice_if_given(key, choices).value_or(choices.meaning(0));
  }

 private:
  Value map_;
};

}  // namespace dispsim
