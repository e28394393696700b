#include "sim/fuzz/tap.h"

#include <utility>

namespace dispsim {
namespace {

// It takes the place of the rule checker, which is given the pins whichever models run.
class Tap final : public Checker {
 public:
  Tap(std::unique_ptr<Checker> rules, std::shared_ptr<Monitor> monitor)
      : rules_(std::move(rules)),
        monitor_(std::move(monitor)),
        host_clocked_(monitor_->clocking().host_clocked()) {
    set_deadline(rules_->deadline());
  }

  void watch(const PinChange& change) override {
    rules_->watch(change);
    set_deadline(rules_->deadline());
    if (host_clocked_) monitor_->follow(Seen::by_all(change.after));
  }
  void follow(const SeenChange& change) override {
    rules_->follow(change);
    set_deadline(rules_->deadline());
    monitor_->follow(change.after);
  }
  void deadline_passed() override {
    rules_->deadline_passed();
    set_deadline(rules_->deadline());
  }
  void begin_capture() override {
    rules_->begin_capture();
    set_deadline(rules_->deadline());
  }
  Caption caption(Time time) const override { return rules_->caption(time); }
  void advise(const Screen& screen, Time time) override { rules_->advise(screen, time); }

 private:
  std::unique_ptr<Checker> rules_;
  std::shared_ptr<Monitor> monitor_;
  bool host_clocked_;
};

}  // namespace

void tap_host_pins(
    Board& board, const std::function<std::shared_ptr<Monitor>(Levels at_power_on)>& make_monitor) {
  if (board.stage) {
    Stage stage = *board.stage;
    tap_host_pins(stage.board, make_monitor);
    board.stage = std::make_shared<const Stage>(std::move(stage));
    return;
  }
  board.make_reference = [=, make = board.make_reference](Levels levels, Findings& findings) {
    Reference reference = make(levels, findings);
    reference.checker = std::make_unique<Tap>(std::move(reference.checker), make_monitor(levels));
    return reference;
  };
}

}  // namespace dispsim
