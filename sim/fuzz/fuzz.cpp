#include "sim/fuzz/fuzz.h"

#include <algorithm>

#include "sim/vectors/steps.h"
#include "sim/vectors/vector.h"
#include "sim/vectors/yaml.h"

namespace dispsim {
namespace {

constexpr std::string_view kWaitPrefix = "wait: ";
constexpr std::size_t kMostParsedSteps = 100'000;
constexpr int kMostShrinkRuns = 2'000;
constexpr const char* kRandomSource = "random traffic";

// "mismatch on SEG", without the values.
std::string symptom(const Result& result) {
  if (!result.failure) return "";
  const std::string message = result.failure->what();
  return message.substr(0, message.find(':'));
}

bool is_wait(const Strings& steps) {
  return steps.size() == 1 && steps[0].starts_with(kWaitPrefix);
}

Time waited(const Strings& steps) { return parse_time(steps[0].substr(kWaitPrefix.size()), {}); }

void merge_waits(std::vector<Strings>& operations) {
  std::vector<Strings> merged;
  for (const Strings& steps : operations) {
    if (!merged.empty() && is_wait(merged.back()) && is_wait(steps)) {
      merged.back() = {Traffic::wait_step(waited(merged.back()) + waited(steps))};
    } else {
      merged.push_back(steps);
    }
  }
  operations = std::move(merged);
}

// Takes the next value if this one does not go with the keys that the user has fixed.
void choose_value(const ConfigKey& key, std::size_t choice, Config& config) {
  for (std::size_t i = 0; i < key.values.size(); ++i) {
    Config tried = config;
    tried.set({Value::Kind::plain, {}, key.name},
              {Value::Kind::plain, {}, key.values[(choice + i) % key.values.size()]});
    try {
      tried.chip().make_board(tried);
    } catch (const InputError&) {
      continue;
    }
    config = tried;
    return;
  }
}

}  // namespace

std::string Episode::describe() const {
  std::string settings = config.describe();
  if (habits_left_out.empty()) return settings;
  return settings + (settings.empty() ? "" : "; ") + "no " + join(habits_left_out, ", no ");
}

Episode make_episode(const FuzzPlan& plan, std::uint64_t number, std::uint64_t operations) {
  std::seed_seq sequence{plan.seed, plan.seed >> 32, number, number >> 32};
  Traffic traffic(sequence);
  const ChipType& chip = plan.config.chip();
  Episode episode{plan.config, {}, plan.legal};
  std::uint64_t combination = plan.seed + number;
  for (const ConfigKey& key : chip.config) {
    const bool unused = key.part_of.empty() ? key.is_extra : episode.config.is_default(key.part_of);
    if (unused || plan.config.is_given(key.name)) continue;
    std::size_t choice = 0;
    if (!key.part_of.empty()) {
      choice = traffic.below(key.values.size());
    } else if (!key.rtl_only) {
      choice = combination % key.values.size();
      combination /= key.values.size();
    } else if (plan.legal && plan.models != Models::golden && traffic.one_in(2)) {
      choice = traffic.between(1, key.values.size() - 1);
      episode.rtl_only = true;
    }
    choose_value(key, choice, episode.config);
  }

  const RandomHost host =
      (plan.legal ? chip.make_legal_host : chip.make_random_host)(episode.config);
  for (std::uint64_t i = 0; i < operations; ++i) {
    host(traffic);
    episode.operations.push_back(traffic.take());
  }
  episode.habits_left_out = traffic.habits_left_out();
  return episode;
}

std::string to_vector_file(const Episode& episode, const std::string& name) {
  std::string text = vector_header(episode.config, name) + "steps:\n";
  for (const Strings& steps : episode.operations) {
    for (const std::string& step : steps) text += "  - " + step + "\n";
  }
  return text;
}

// Parsing YAML would take longer than simulating, and most steps come up again and again.
Value Fuzzer::parse(const std::string& step) {
  if (step.starts_with(kWaitPrefix)) {
    return {Place{},
            std::vector<Value::Entry>{{{Value::Kind::plain, {}, "wait"},
                                       {Value::Kind::plain, {}, step.substr(kWaitPrefix.size())}}}};
  }
  if (parsed_.size() == kMostParsedSteps) parsed_.clear();
  const auto [entry, is_new] = parsed_.try_emplace(step);
  if (is_new) entry->second = parse_yaml(step, kRandomSource);
  return entry->second;
}

Result Fuzzer::run(const Episode& episode, const std::filesystem::path& waves, WaveWindow window) {
  const auto play = [&](Bench& bench) {
    StepCompiler compiler(episode.config, bench.board());
    std::unordered_map<std::string_view, Action> compiled;
    starts_.clear();
    for (const Strings& steps : episode.operations) {
      starts_.push_back(bench.now());
      for (const std::string& step : steps) {
        Action& action = compiled[step];
        if (!action) action = compiler.compile(parse(step));
        action(bench);
      }
    }
    starts_.push_back(bench.now());
  };
  BenchOptions options = options_;
  if (episode.rtl_only) options.models = Models::rtl;
  return run_job({.config = episode.config, .run = play, .strict = episode.legal},
                 {.bench = options, .waves = waves, .window = window});
}

Episode Fuzzer::shrink(const Episode& episode) {
  if (episode.legal) {
    run(episode);
    Episode cut = episode;
    cut.operations.resize(std::min(starts_.size(), cut.operations.size()));
    return cut;
  }
  Episode single_steps{episode.config, {}};
  for (const Strings& steps : drop_operations(episode).operations) {
    for (const std::string& step : steps) single_steps.operations.push_back({step});
  }
  return drop_operations(single_steps);
}

Episode Fuzzer::drop_operations(Episode episode) {
  const std::string wanted = symptom(run(episode));
  episode.operations.resize(std::min(starts_.size(), episode.operations.size()));
  std::vector<Time> starts = starts_;
  int runs = 0;

  const auto try_replacing = [&](std::size_t from, std::size_t to,
                                 const std::vector<Strings>& with) {
    Episode smaller = episode;
    const auto at = [&](std::size_t index) {
      return smaller.operations.begin() + static_cast<std::ptrdiff_t>(index);
    };
    smaller.operations.insert(smaller.operations.erase(at(from), at(to)), with.begin(), with.end());
    merge_waits(smaller.operations);
    if (++runs > kMostShrinkRuns || symptom(run(smaller)) != wanted) return false;
    smaller.operations.resize(std::min(starts_.size(), smaller.operations.size()));
    episode = std::move(smaller);
    starts = starts_;
    return true;
  };

  // A fault may depend on the exact time, so what cannot be dropped may still become a wait.
  for (std::size_t chunk = episode.operations.size() / 2; chunk > 0; chunk /= 2) {
    for (std::size_t from = 0;
         from + chunk < episode.operations.size() && runs < kMostShrinkRuns;) {
      const std::size_t to = from + chunk;
      if (try_replacing(from, to, {})) continue;
      const bool just_a_wait = chunk == 1 && is_wait(episode.operations[from]);
      if (just_a_wait ||
          !try_replacing(from, to, {{Traffic::wait_step(starts[to] - starts[from])}}))
        from = to;
    }
  }
  return episode;
}

}  // namespace dispsim
