#include "sim/formats/yaml.h"

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/mark.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <set>
#include <sstream>
#include <utility>

namespace dispsim {
namespace {

constexpr std::size_t kMostDepth = 64;
constexpr std::size_t kMostAliasedValues = 1'000'000;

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
    add({Value(Value::Kind::nothing, after_key ? open_.back().items.back().place() : place(mark))},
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
    check_depth(mark, target->second.depth);
    add(target->second, YAML::NullAnchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& text) override {
    check_quote_closes(mark);
    add({Value(tag == "?" ? Value::Kind::plain : Value::Kind::quoted, place(mark), text)}, anchor);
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
  };
  struct Collection {
    Place place;
    YAML::anchor_t anchor;
    bool is_map;
    std::vector<Value> items = {};  // of a map: key, value, key, ...
    std::size_t size = 1;
    std::size_t depth = 1;
  };

  void check_depth(const YAML::Mark& mark, std::size_t more) const {
    if (open_.size() + more <= kMostDepth) return;
    throw InputError(place(mark), fmt::format("nested past the limit of {} levels", kMostDepth));
  }

  // yaml-cpp lets an unclosed quote swallow the rest of the file.
  void check_quote_closes(const YAML::Mark& mark) const {
    auto at = static_cast<std::size_t>(mark.pos);
    if (at < source_.size() && source_[at] == '&') {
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
         done.size, done.depth},
        done.anchor);
  }

  static std::vector<Value::Entry> pair_up(const std::vector<Value>& items) {
    std::vector<Value::Entry> entries;
    std::vector<Value> merged;
    std::set<std::string> keys;
    for (std::size_t i = 0; i + 1 < items.size(); i += 2) {
      const Value& key = items[i];
      if (!keys.insert(lower(key.text())).second) key.fail("duplicate key " + excerpt(key.text()));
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
  for (int i = 0; i <= line_number; ++i) std::getline(lines, line);
  if (line.find('\t') < line.find_first_not_of(" \t")) return "; indent with spaces, not tabs";
  if (line.find("\u00A0") != std::string::npos) return "; this line has a no-break space";
  if (trim(line).find('\r') != std::string::npos) return "; end lines with LF or CRLF, not CR";
  if (line.starts_with("```")) return "; remove the Markdown fence";
  return "";
}

}  // namespace

Value parse_yaml(const std::string& text, const std::string& file_name) {
  check_is_text(text, file_name);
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
