// A chip to experiment on. It is never busy, so what it makes of some strobes is what the host
// would get by waiting long enough.
#pragma once

#include <algorithm>
#include <string>

#include "golden/hd44780/controller.h"
#include "sim/model/report.h"

namespace dispsim::hd44780 {

struct Strobe {
  golden::hd44780::Inputs pins;  // just before E fell
  Spot spot = {};
};

inline constexpr unsigned kSurelyText = 8;  // characters

class Trial {
 public:
  Trial();

  void take(const Strobe& strobe);
  // The chip is as after power-on, and must be initialised again.
  void restart();
  // From here on, only the text that follows is judged and quoted.
  void begin_text() { text_ = {}; }

  const golden::hd44780::State& state() const { return chip_.state(); }
  // Whether a read shows what a chip might have put on DB.
  bool answers(const golden::hd44780::Inputs& pins) const;

  // By how many bits the traffic is likelier to be a working host's than to be random.
  float score() const { return score_; }
  unsigned bytes() const { return bytes_; }
  float score_of_instructions() const { return instruction_score_; }
  float score_of_each_byte() const { return score_ / static_cast<float>(std::max(bytes_, 1U)); }
  unsigned mismatches() const { return mismatches_; }  // of RS or RW, within a byte
  bool is_out_of_step() const { return out_of_step_; }
  // The last strobe came so soon that the host seems to pair it with the one before. The chip does
  // not.
  bool splits_a_pair() const { return splits_a_pair_; }

  bool is_initialised() const { return has_function_set_ && was_on_; }
  bool has_function_set() const { return has_function_set_; }
  // Instructions that drivers do not send, and reads that no chip answered, since the first
  // Function Set. Pins often make a stray strobe as a host starts.
  unsigned oddities() const { return oddities_; }
  // The chip is initialised, and has been given at least so many characters of readable text.
  bool shows_text(unsigned least = 2) const;
  const std::string& quote() const { return text_.quote; }  // how the text begins

 private:
  struct Text {
    unsigned characters = 0;
    unsigned unreadable = 0;
    float surprise = 0;
    std::string quote;
    std::uint8_t last = ' ';
    bool moved = false;  // since the last character
  };

  void check_pairing(const Strobe& strobe);
  void take_instruction(std::uint8_t byte, bool on_four_bits);
  void take_character(std::uint8_t code);

  golden::hd44780::Controller chip_{golden::hd44780::Variant::splc780d1};
  Strobe last_;
  Time split_{};  // between the nibbles of the last byte
  Time split_before_{};
  Text text_;
  float score_ = 0;
  float instruction_score_ = 0;
  unsigned bytes_ = 0;  // written
  unsigned mismatches_ = 0;
  bool out_of_step_ = false;
  bool splits_a_pair_ = false;
  bool has_function_set_ = false;
  bool has_set_lines_ = false;  // on the 4-bit bus
  bool was_on_ = false;
  unsigned oddities_ = 0;
};

// Keeps the best of some explanations, if it is far better than none.
template <typename Explanation>
class Best {
 public:
  explicit Best(const Trial& as_it_was) : to_beat_(as_it_was.score() + kMargin) {}

  // `doubt` is in bits. The earlier wins a tie.
  void offer(const Trial& trial, const Explanation& explanation, float doubt = 0) {
    if (!trial.shows_text() || trial.score() - doubt <= to_beat_) return;
    to_beat_ = trial.score() - doubt;
    found = {explanation, trial.quote(), trial.score_of_each_byte()};
  }

  struct Found {
    Explanation explanation;
    std::string text;
    float quality;
  };
  std::optional<Found> found;

 private:
  static constexpr float kMargin = 20;

  float to_beat_;
};

// Plays on from `trial` until the strobes end or the explanation has clearly failed, which gives
// false. `next` gives each strobe, and then nothing.
template <typename Next>
bool plays_cleanly(Trial& trial, Next next) {
  constexpr float kMostLost = 60;
  const unsigned mismatches = trial.mismatches();
  const float least = trial.score() - kMostLost;
  while (const std::optional<Strobe> strobe = next()) {
    trial.take(*strobe);
    if (trial.mismatches() > mismatches || trial.score() < least) return false;
  }
  return true;
}

inline constexpr float kPlainText = 2;  // the least score for each byte that it usually has

inline constexpr float kUntested = 0;

// A hint that a trial supports.
struct Guess {
  const Rule* rule;
  Spot spot;
  std::string message;
  float quality;  // the trial's score for each byte, since not all play as many
};

// How every hint that was tested ends its first sentence.
inline std::string gives_text(const std::string& text) {
  return "the strobes make a clean initialisation and the text \"" + text + "\"";
}

}  // namespace dispsim::hd44780
