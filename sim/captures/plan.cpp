#include "sim/captures/plan.h"

#include <fmt/core.h>

#include "sim/captures/survey.h"
#include "sim/wiring/guess.h"
#include "sim/wiring/matching.h"

namespace dispsim {
namespace {

struct Attempt {
  Config config;
  std::shared_ptr<const Board> board;
  Match match;
  std::string setting = {};  // NAME=VALUE, if it is not the user's configuration
  std::optional<Inferred> inferred = {};
};

class Planner {
 public:
  Planner(const CaptureFile& file, const WiringChoices& choices)
      : file_(file), choices_(choices), capture_(file.open()) {}

  ReplayPlan plan(Config config) const {
    for (const auto& [name, value] : capture_->implied_settings()) config.imply(name, value);
    const std::optional<Attempt> found = board_found_by_signals(config);
    const bool suits = found && found->match.problem.empty();
    if (suits && found->inferred && found->inferred->shows_text) return accept(*found);
    std::optional<Attempt> first;
    try {
      first = attempt(config);
    } catch (const InputError&) {
      if (!found) throw;
      first = found;  // the user has named a pin that only that board has
    }
    if (first->match.problem.empty()) return accept(*first);
    if (suits && first->match.by_name <= found->match.by_name) return accept(*found);
    if (found && !suits) refuse_if_unnamed(*first, *found);
    refuse(*first, best_of_other_boards(*first));
  }

 private:
  Attempt attempt(const Config& config) const { return attempt(config, choices_); }

  Attempt attempt(const Config& config, const WiringChoices& choices) const {
    auto board = std::make_shared<const Board>(config.make_board());
    Attempt tried{config, board,
                  match_capture(board->host_pins(), capture_->signals(), choices, survey_)};
    if (board->infer && tried.match.problem.empty()) {
      const std::unique_ptr<Capture> capture = file_.open();
      tried.inferred = board->infer(pin_changes(*capture, tried.match.wiring));
    }
    return tried;
  }

  // An inferred setting changes no pin, so the wiring still suits the board.
  static ReplayPlan accept(const Attempt& chosen) {
    ReplayPlan plan{chosen.config, chosen.board, chosen.match.wiring, chosen.match.warnings, {}};
    if (const auto& found = chosen.inferred; found && plan.config.imply(found->name, found->value))
      plan.notes.push_back(fmt::format("{}: {}, {}", found->name, found->value, found->why));
    return plan;
  }

  std::optional<Attempt> board_found_by_signals(Config config) const {
    for (const Setting& setting : config.chip().config) {
      try {
        if (setting.from_signals && config.imply(setting.name, setting.values[1]))
          return attempt(config);
      } catch (const InputError&) {
        break;  // the user's options are for another board
      }
    }
    return std::nullopt;
  }

  // The configuration, one setting away, in which the most signals are pins.
  Attempt best_of_other_boards(const Attempt& first) const {
    const auto merit = [](const Attempt& each) {
      return std::pair(each.match.by_name, each.match.problem.empty());
    };
    Attempt best = first;
    for (const Setting& setting : first.config.chip().config) {
      for (const std::string& value : setting.values) {
        Config config = first.config;
        if (!setting.changes_pins || !config.imply(setting.name, value)) continue;
        try {
          Attempt other = attempt(config);
          other.setting = setting.name + "=" + value;
          if (merit(other) > merit(best)) best = other;
        } catch (const InputError&) {
          continue;  // the user has named a pin that this board lacks
        }
      }
    }
    return best;
  }

  // Channels with an analyser's own names may be a bus of the other board. Their traffic must show
  // it.
  void refuse_if_unnamed(const Attempt& first, const Attempt& found) const {
    const Strings guess = guess_options(found.match.wiring, capture_->signals(), survey_);
    WiringChoices guessed = choices_;
    for (std::size_t i = 0; i + 1 < guess.size(); i += 2) guessed.maps.push_back(guess[i + 1]);
    if (guess.empty()) return;
    const std::optional<Inferred> inferred = attempt(found.config, guessed).inferred;
    if (!inferred || !inferred->shows_text) return;
    throw MendableError({file_.path.string()},
                        first.match.problem + ". Two of them carry I2C traffic for a backpack",
                        guess);
  }

  [[noreturn]] void refuse(const Attempt& first, const Attempt& best) const {
    const Place place{file_.path.string()};
    std::string cause = first.match.problem;
    Strings options = best.match.options;
    if (!best.setting.empty()) {
      cause += ". These signals suit " + best.setting;
      options.insert(options.begin(), {"--set", best.setting});
    }
    const Wiring& wiring = best.match.wiring;
    const Pin* missing =
        wiring.unwired_strobe() != nullptr ? wiring.unwired_strobe() : wiring.unwired_data();
    if (missing == nullptr) throw MendableError(place, cause, options);

    const Strings guess = guess_options(wiring, capture_->signals(), survey_);
    if (guess.empty())
      throw InputError(
          place,
          fmt::format("{0}. Name one with --map {1}=SIGNAL, or fix its level with --tie {1}=LEVEL",
                      cause, missing->name));
    options.insert(options.end(), guess.begin(), guess.end());
    throw MendableError(place, cause + ". What follows is a guess from how the signals move",
                        options);
  }

  const CaptureFile& file_;
  const WiringChoices& choices_;
  std::unique_ptr<Capture> capture_;
  Survey survey_ = [this](const std::vector<const Signal*>& signals) {
    return survey(*file_.open(), signals);
  };
};

}  // namespace

ReplayPlan plan_replay(const CaptureFile& file, Config config, const WiringChoices& choices) {
  return Planner(file, choices).plan(std::move(config));
}

}  // namespace dispsim
