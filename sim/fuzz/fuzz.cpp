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

// How it failed, without the values.
std::optional<std::pair<Failure::Kind, std::string>> symptom(const Result& result) {
  if (!result.failure) return std::nullopt;
  return std::pair(result.failure->kind, result.failure->output);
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

// The value that the most of these bins can use, and `usual` if none is better.
std::size_t most_wanted_value(const Setting& setting, std::size_t usual,
                              const std::vector<const Bin*>& bins) {
  const auto users = [&](std::size_t value) {
    return std::ranges::count_if(bins, [&](const Bin* bin) {
      const auto need = bin->needs.find(setting.name);
      return need != bin->needs.end() && find_name(need->second, setting.values[value]);
    });
  };
  std::size_t best = usual;
  for (std::size_t i = 1; i < setting.values.size(); ++i) {
    const std::size_t value = (usual + i) % setting.values.size();
    if (users(value) > users(best)) best = value;
  }
  return best;
}

// Takes the next value if this one does not go with the settings that the user has fixed.
void choose_value(const Setting& setting, std::size_t choice, Config& config) {
  for (std::size_t i = 0; i < setting.values.size(); ++i) {
    Config tried = config;
    tried.set({Value::Kind::plain, {}, setting.name},
              {Value::Kind::plain, {}, setting.values[(choice + i) % setting.values.size()]});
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

std::string to_vector_file(const Episode& episode, const std::string& name) {
  std::string text = vector_header(episode.config, name) + "steps:\n";
  for (const Strings& steps : episode.operations) {
    for (const std::string& step : steps) text += "  - " + step + "\n";
  }
  return text;
}

Fuzzer::Fuzzer(FuzzPlan plan, BenchOptions options)
    : plan_(std::move(plan)),
      options_(std::move(options)),
      coverage_(plan_.legal ? CoveragePlan{} : plan_.chip.make_plan(plan_.config), plan_.config) {}

Fuzzer::Played Fuzzer::play(std::uint64_t operations, const std::filesystem::path& waves,
                            WaveWindow window) {
  std::seed_seq sequence{plan_.seed, plan_.seed >> 32, number_, number_ >> 32};
  Traffic traffic(sequence);
  Episode episode = configure(traffic);
  ++number_;
  const JobOptions options{.bench = options_, .waves = waves, .window = window};
  if (!plan_.legal) {
    const std::size_t hit_before = coverage_.hit();
    Result result = improvise(episode, traffic, operations, options);
    gaining_ = coverage_.hit() > hit_before;
    return {std::move(episode), std::move(result)};
  }

  const RandomHost host = plan_.chip.make_legal_host(episode.config);
  for (std::uint64_t i = 0; i < operations; ++i) {
    host(traffic);
    episode.operations.push_back(traffic.take());
  }
  episode.habits_left_out = traffic.habits_left_out();
  Result result = run(episode, options);
  return {std::move(episode), std::move(result)};
}

// The empty bins choose the settings only while that gains something, so that a bin which stays
// empty cannot keep a long run from the other configurations.
Episode Fuzzer::configure(Traffic& traffic) const {
  Episode episode{plan_.config, {}, plan_.legal};
  std::vector<const Bin*> wanted = gaining_ ? coverage_.empty() : std::vector<const Bin*>{};
  std::uint64_t combination = plan_.seed + number_;
  for (const Setting& setting : plan_.config.chip().config) {
    const bool unused =
        setting.part_of.empty() ? setting.is_extra : episode.config.is_default(setting.part_of);
    if (unused || plan_.config.is_given(setting.name)) continue;
    std::size_t choice = 0;
    if (!setting.part_of.empty()) {
      choice = traffic.below(setting.values.size());
    } else if (!setting.rtl_only) {
      choice = combination % setting.values.size();
      combination /= setting.values.size();
    } else if (plan_.legal && plan_.models != Models::golden && traffic.one_in(2)) {
      choice = traffic.between(1, setting.values.size() - 1);
      episode.rtl_only = true;
    }
    choose_value(setting, most_wanted_value(setting, choice, wanted), episode.config);
    std::erase_if(wanted, [&](const Bin* bin) { return !bin->fits(episode.config); });
  }
  return episode;
}

// Each step runs as it is made up, so that the host can be steered by what the monitor has seen.
Result Fuzzer::improvise(Episode& episode, Traffic& traffic, std::uint64_t operations,
                         JobOptions options) {
  const FuzzedChip& chip = plan_.chip;
  coverage_.begin_episode(episode.config);
  SteeredMonitor steered;
  options.bench.listen_to_host = [&](Levels at_power_on) {
    steered = chip.make_monitor(episode.config, at_power_on, coverage_);
    return std::bind_front(&Monitor::follow, steered.monitor);
  };

  const auto pursue = [&](const Bin& bin) {
    // A pin that is set at time 0 powers the board on again, with a new monitor.
    if (traffic.now() == Time::zero()) traffic.wait(Time{1});
    steered.steer({bin.values, traffic});
    episode.operations.push_back(traffic.take());
  };
  const auto play_all = [&](Bench& bench) {
    const auto play_step = player(episode.config, bench);
    traffic.play_on(bench, [&](const std::string& step) {
      play_step(step);
      steered.monitor->catch_up(bench.now());
    });
    const RandomHost host = chip.make_random_host(episode.config);
    const std::vector<const Bin*>& empty = coverage_.empty_in_episode();
    const auto first = std::ranges::find_if(empty, &Bin::is_only_at_power_on);
    if (first != empty.end()) pursue(**first);
    for (std::uint64_t done = 0; done < operations; ++done) {
      // The empty bins are shared out over the rest of a whole episode.
      const std::uint64_t left = chip.episode_operations - done;
      for (std::uint64_t due = (empty.size() + traffic.below(left)) / left;
           due > 0 && !empty.empty(); --due)
        pursue(*empty[traffic.below(empty.size())]);
      host(traffic);
      episode.operations.push_back(traffic.take());
    }
  };
  Result result = run_job({.config = episode.config, .run = play_all, .strict = false}, options);
  if (result.failure) episode.operations.push_back(traffic.take());
  return result;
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

// Runs one step at a time on the bench, which must outlive it.
std::function<void(const std::string&)> Fuzzer::player(const Config& config, Bench& bench) {
  return [this, &bench, compiler = std::make_shared<StepCompiler>(config, bench.board()),
          compiled = std::unordered_map<std::string, Action>()](const std::string& step) mutable {
    Action& action = compiled[step];
    if (!action) action = compiler->compile(parse(step));
    action(bench);
  };
}

Result Fuzzer::run(const Episode& episode, JobOptions options) {
  const auto play_all = [&](Bench& bench) {
    const auto play_step = player(episode.config, bench);
    starts_.clear();
    for (const Strings& steps : episode.operations) {
      starts_.push_back(bench.now());
      for (const std::string& step : steps) play_step(step);
    }
    starts_.push_back(bench.now());
  };
  if (episode.rtl_only) options.bench.models = Models::rtl;
  return run_job({.config = episode.config, .run = play_all, .strict = episode.legal}, options);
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
  const auto wanted = symptom(run(episode));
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
