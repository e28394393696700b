#include "sim/vectors/yaml.h"

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/mark.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <set>
#include <sstream>
#include <utility>

namespace dispsim {
namespace {

constexpr std::size_t kMostDepth = 64;
constexpr std::size_t kMostAliasedValues = 1'000'000;
constexpr std::size_t kMostAliasedBytes = 100'000'000;

// yaml-cpp's own tree accepts duplicate keys and cyclic aliases, so we build ours from its events.
class TreeBuilder final : public YAML::EventHandler {
 public:
  TreeBuilder(std::string_view source, std::string file)
      : source_(source), file_(std::move(file)) {}

  Value root() const { return root_; }
  Place place(const YAML::Mark& mark) const { return {file_, mark.line + 1, mark.column + 1}; }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    // The mark of a missing value is that of whatever follows it, perhaps lines later.
    const bool after_key =
        !open_.empty() && open_.back().is_map && open_.back().items.size() % 2 == 1;
    add({Value(Value::Kind::nothing, after_key ? open_.back().items.back().place() : place(mark),
               null_as_typed(mark))},
        anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto target = anchors_.find(anchor);
    if (target == anchors_.end()) throw InputError(place(mark), "this alias contains itself");
    aliased_values_ += target->second.size;
    if (aliased_values_ > kMostAliasedValues) {
      throw InputError(place(mark), fmt::format("aliases expand past the limit of {} values",
                                                kMostAliasedValues));
    }
    aliased_bytes_ += target->second.bytes;
    if (aliased_bytes_ > kMostAliasedBytes)
      throw InputError(place(mark), "aliases expand past the limit of 100 MB of text");
    check_depth(mark, target->second.depth);
    add(target->second, YAML::NullAnchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& text) override {
    check_quote_closes(mark);
    if (tag == "tag:yaml.org,2002:binary")
      throw InputError(place(mark), "!!binary is not understood; write the bytes as a list");
    const bool is_plain = tag == "?" || tag == "tag:yaml.org,2002:int";
    add({Value(is_plain ? Value::Kind::plain : Value::Kind::quoted, place(mark), text), 1, 0,
         text.size()},
        anchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(mark, anchor, false);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(mark, anchor, true);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Node {
    Value value;
    std::size_t size = 1;  // values, with aliases expanded
    std::size_t depth = 0;
    std::size_t bytes = 0;  // of text, with aliases expanded
  };
  struct Collection {
    Place place;
    YAML::anchor_t anchor;
    bool is_map;
    std::vector<Value> items = {};  // of a map: key, value, key, ...
    std::size_t size = 1;
    std::size_t depth = 1;
    std::size_t bytes = 0;
  };

  // Where text is wanted, the word null is text like any other.
  std::string null_as_typed(const YAML::Mark& mark) const {
    const std::string_view rest =
        source_.substr(std::min<std::size_t>(static_cast<std::size_t>(mark.pos), source_.size()));
    const std::string_view word =
        trim(rest.substr(0, std::min(rest.find_first_of(",]}#\n"), rest.size())));
    return word == "~" || lower(word) == "null" ? std::string(word) : "";
  }

  void check_depth(const YAML::Mark& mark, std::size_t more) const {
    if (open_.size() + more <= kMostDepth) return;
    throw InputError(place(mark), fmt::format("nested past the limit of {} levels", kMostDepth));
  }

  // yaml-cpp lets an unclosed quote swallow the rest of the file.
  void check_quote_closes(const YAML::Mark& mark) const {
    auto at = static_cast<std::size_t>(mark.pos);
    while (at < source_.size() && (source_[at] == '&' || source_[at] == '!')) {
      at = source_.find_first_not_of(" \t\r\n", source_.find_first_of(" \t\r\n", at));
    }
    if (at >= source_.size() || (source_[at] != '"' && source_[at] != '\'')) return;
    const char quote = source_[at];
    for (++at; at < source_.size(); ++at) {
      const bool escape = quote == '"' ? source_[at] == '\\' : source_.substr(at, 2) == "''";
      if (escape) {
        ++at;
      } else if (source_[at] == quote) {
        return;
      }
    }
    throw InputError(place(mark), "this quote is never closed");
  }

  void open(const YAML::Mark& mark, YAML::anchor_t anchor, bool is_map) {
    check_depth(mark, 1);
    open_.push_back({place(mark), anchor, is_map});
  }

  void close() {
    Collection done = std::move(open_.back());
    open_.pop_back();
    add({done.is_map ? Value(done.place, pair_up(done.items))
                     : Value(done.place, std::move(done.items)),
         done.size, done.depth, done.bytes},
        done.anchor);
  }

  static std::vector<Value::Entry> pair_up(const std::vector<Value>& items) {
    std::vector<Value::Entry> entries;
    std::vector<Value> merged;
    std::set<std::string> keys;
    for (std::size_t i = 0; i + 1 < items.size(); i += 2) {
      const Value& key = items[i];
      if (!keys.insert(lower(key.text())).second)
        key.fail("duplicate entry " + excerpt(key.text()));
      if (key.text() == "<<") {
        merged = items[i + 1].one_or_many();
      } else {
        entries.push_back({key, items[i + 1]});
      }
    }
    for (const Value& map : merged) {
      for (const auto& entry : map.entries()) {
        if (keys.insert(lower(entry.key.text())).second) entries.push_back(entry);
      }
    }
    return entries;
  }

  void add(const Node& node, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) anchors_[anchor] = node;
    if (!open_.empty()) {
      open_.back().items.push_back(node.value);
      open_.back().size += node.size;
      open_.back().bytes += node.bytes;
      open_.back().depth = std::max(open_.back().depth, node.depth + 1);
    } else if (root_.kind() == Value::Kind::nothing) {
      root_ = node.value;
    } else if (node.value.kind() != Value::Kind::nothing) {
      node.value.fail("a second YAML document; put it in its own file, or use 'tests'");
    }
  }

  std::string_view source_;
  std::string file_;
  Value root_;
  std::vector<Collection> open_;
  std::map<YAML::anchor_t, Node> anchors_;
  std::size_t aliased_values_ = 0;
  std::size_t aliased_bytes_ = 0;
};

// yaml-cpp would take a stray byte as text, and a NUL or an EOT as the end of the file.
void check_is_text(const std::string& text, const std::string& file_name) {
  Place place{file_name, 1, 1};
  const bool has_real_replacement = text.find("\uFFFD") != std::string::npos;
  for (const char32_t c : from_utf8(text)) {
    if (c == U'\uFFFD' && !has_real_replacement) {
      throw InputError(place, "this is not UTF-8; save the file as UTF-8");
    }
    if (c < U'\t') throw InputError(place, "a control character; this is not a text file");
    ++place.column;
    if (c == U'\n') place = {file_name, place.line + 1, 1};
  }
}

// yaml-cpp's messages seldom name these causes, and an editor does not show them.
std::string invisible_cause(const std::string& text, int line_number) {
  std::istringstream lines(text);
  std::string line;
  std::string above;
  for (int i = 0; i <= line_number; ++i) {
    above = line;
    std::getline(lines, line);
  }
  if (above.find(":\u00A0") != std::string::npos) return "; the line above has a no-break space";
  if (line.find('\t') < line.find_first_not_of(" \t")) return "; indent with spaces, not tabs";
  if (line.find("\u00A0") != std::string::npos) return "; this line has a no-break space";
  if (line.starts_with("```")) return "; remove the Markdown fence";
  return "";
}

// yaml-cpp scans all of a run of brackets, at 250 bytes of memory each, before it gives one event.
void check_brackets(const std::string& text, const std::string& file_name) {
  constexpr std::size_t kBeyondDoubt = 10'000;  // for some may be inside quotes
  Place place{file_name, 1, 1};
  Place too_deep;
  std::size_t depth = 0;
  for (const char c : text) {
    if ((c == ']' || c == '}') && depth > 0) --depth;
    if ((c == '[' || c == '{') && ++depth == kMostDepth + 1) too_deep = place;
    if (depth > kBeyondDoubt)
      throw InputError(too_deep, fmt::format("nested past the limit of {} levels", kMostDepth));
    place.column = c == '\n' ? 1 : place.column + 1;
    if (c == '\n') ++place.line;
  }
}

// "config = {...}" or "config {...}", which is a key that has lost its colon.
bool is_mistyped_key(std::string_view line) {
  const std::size_t end = std::min(line.find_first_of(" \t=;{["), line.size());
  const std::string_view rest = trim(line.substr(end));
  return rest.find_first_of("={") == 0 ||
         (line.substr(0, end) == "config" &&
          rest.find_first_of("=;[0123456789") != std::string_view::npos);
}

// Lines of plain words above the first key become comments.
std::string without_title(std::string text, const std::string& file_name) {
  int line = 0;
  const std::size_t first_key = text.find(':');
  for (std::size_t start = 0, end = text.find('\n');
       first_key != std::string::npos && end < first_key;
       start = end + 1, end = text.find('\n', start)) {
    const auto first = static_cast<unsigned char>(text[start]);
    ++line;
    if (std::isalnum(first) != 0) {
      if (is_mistyped_key(std::string_view(text).substr(start, end - start)))
        throw InputError({file_name, line, 1},
                         "this line looks like an entry, but has no colon; put one after the name, "
                         "as in 'config: {panel: 20x4}'");
      text[start] = '#';
    } else if (first != '#' && !trim(std::string_view(text).substr(start, end - start)).empty()) {
      break;
    }
  }
  return text;
}

}  // namespace

std::string yaml_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char32_t c : from_utf8(text)) {
    if (c == U'"' || c == U'\\') quoted += '\\';
    quoted += c < U' ' || (c >= 0x7F && c <= 0xA0) ? fmt::format("\\u{:04X}", std::uint32_t{c})
                                                   : to_utf8(c);
  }
  return quoted + '"';
}

std::string to_yaml(const Value& value) {
  Strings parts;
  switch (value.kind()) {
    case Value::Kind::list:
      for (const Value& item : value.items()) parts.push_back(to_yaml(item));
      return "[" + join(parts) + "]";
    case Value::Kind::map:
      for (const auto& [key, item] : value.entries())
        parts.push_back(to_yaml(key) + ": " + to_yaml(item));
      return "{" + join(parts) + "}";
    case Value::Kind::nothing:
      return value.typed().empty() ? "~" : value.typed();
    default:
      // No number or name has any of these, so quoting does not change what it means.
      const bool safe = value.text().find_first_of(",[]{}:#?\n") == std::string::npos;
      return value.kind() == Value::Kind::plain && safe ? value.text() : yaml_string(value.text());
  }
}

Value parse_yaml(const std::string& typed, const std::string& file_name) {
  // yaml-cpp does not end a comment at a lone CR, and would skip the lines after it.
  std::string text = typed;
  for (std::size_t at = text.find('\r'); at != std::string::npos; at = text.find('\r', at + 1)) {
    if (text[at + 1] != '\n') text[at] = '\n';
  }
  check_brackets(text, file_name);
  check_is_text(text, file_name);
  text = without_title(std::move(text), file_name);
  std::istringstream stream(text);
  TreeBuilder builder(text, file_name);
  try {
    YAML::Parser parser(stream);
    // On some stray punctuation yaml-cpp yields empty documents for ever.
    for (std::size_t documents = 0; parser.HandleNextDocument(builder); ++documents) {
      if (documents > kMostDepth) throw InputError({file_name}, "bad YAML: stray punctuation");
    }
  } catch (const YAML::Exception& error) {
    throw InputError(builder.place(error.mark),
                     "bad YAML: " + error.msg + invisible_cause(text, error.mark.line));
  }
  if (builder.root().kind() == Value::Kind::nothing) {
    throw InputError({file_name, 1}, "the file is empty");
  }
  return builder.root();
}

}  // namespace dispsim
