// Takes the careless host to an empty bin of the SED1520's plan.
#include <fmt/core.h>

#include "golden/sed1520/commands.h"
#include "sim/fuzz/sed1520/monitor.h"
#include "sim/fuzz/sed1520/plan.h"

namespace dispsim::sed1520 {
namespace {

using namespace std::chrono_literals;

class Steering : BinAttempt {
 public:
  Steering(const BinAttempt& attempt, const ChipMonitor& monitor)
      : BinAttempt(attempt), monitor_(monitor), sites_(monitor.settings().sites) {}

  void run() {
    choose_chip();
    set_modes();
    act();
    show();
  }

 private:
  static constexpr std::uint64_t kAdcSelect = 0xA0;
  static constexpr std::uint64_t kStaticDrive = 0xA4;
  static constexpr std::uint64_t kDutySelect = 0xA8;
  static constexpr std::uint64_t kDisplayOnOff = 0xAE;
  static constexpr std::uint64_t kPageAddress = 0xB8;
  static constexpr std::uint64_t kStartLine = 0xC0;
  static constexpr std::uint64_t kReadModifyWrite = 0xE0;
  static constexpr std::uint64_t kReset = 0xE2;

  const model::State& state() const { return monitor_.state(chip_); }
  bool is_68() const { return kRes.high(host.levels()); }
  Time ticks(std::uint64_t count) const { return monitor_.clocking().duration(count); }
  void command(std::uint64_t byte) { host.step("command", byte); }

  // A moment is the master's.
  void choose_chip() {
    chip_ = names(axis::kMoment) ? 0 : host.below(sites_.size());
    for (std::size_t chip = 0; chip < sites_.size() && names(axis::kRole); ++chip) {
      if (static_cast<std::size_t>(sites_[chip].role) == goal(axis::kRole)) chip_ = chip;
    }
  }

  void select_chip() {
    if (!names(axis::kTogether)) host.step("select", chip_ + 1);
  }

  void set_modes() {
    const bool bus_68 =
        names(axis::kRes) ? wants(axis::kRes, "falls") : wants(axis::kInterface, "68");
    host.step("reset", bus_68 ? 68 : 80);
    // The careless host may have left a SED1521 deselected, where the strobes choose the chips.
    if (sites_.size() > 1 && sites_[1].cs && !monitor_.settings().selects_by_cs())
      host.set("CS2", 0);
    host.step("select: all");
    command(kDutySelect | goal(axis::kDuty));
    command(kDisplayOnOff | 1);
    if (!writes_to_all(monitor_.settings(), host.levels())) select_chip();

    command(kPageAddress | host.below(model::kPages));
    const std::uint64_t column = goal(axis::kColumn, axis::kColumnRanges);
    // Reads from there should find something to tell the columns apart.
    command(column % model::kColumns);
    for (int i = 0; i < 3; ++i) host.step("data", any_byte());
    command(column);

    command(kAdcSelect | goal(axis::kAdc));
    command(kStartLine | goal(axis::kStartLine, axis::kStartLines));
    const std::size_t display = names(axis::kShown)     ? goal(axis::kShown)
                                : names(axis::kDisplay) ? goal(axis::kDisplay)
                                                        : axis::kDisplay("on").value;
    command(kDisplayOnOff | display % 2);
    command(kStaticDrive | display / 2);
    if (wants(axis::kRmw, "on")) command(kReadModifyWrite);
  }

  void act() {
    if (names(axis::kChange)) return meet_tick();
    if (names(axis::kRes)) return flip_res();
    if (names(axis::kData, "write") || names(axis::kCommand, "Write Data") ||
        names(axis::kTogether, "write"))
      return host.step("data", any_byte());
    if (names(axis::kTogether, "status")) return host.step("status: {}");
    if (names(axis::kTogether, "command")) return command(any_byte());
    if (names(axis::kCommand) && !wants(axis::kCommand, "Read Data")) {
      std::uint8_t byte = 0;
      do {
        byte = static_cast<std::uint8_t>(any_byte());
      } while (static_cast<std::size_t>(model::decode(byte).command) != goal(axis::kCommand));
      command(byte);
    }
  }

  void meet_tick() {
    if (wants(axis::kChange, "into power save")) command(kStaticDrive | 1);
    if (wants(axis::kMoment, "RESET ends")) command(kReset);
    if (wants(axis::kChange, "RES")) {
      wait_for_moment();
      return flip_res();
    }
    if (wants(axis::kChange, "write")) return access_on_tick(true, any_byte());
    if (wants(axis::kChange, "read")) return access_on_tick(true, std::nullopt);
    if (wants(axis::kChange, "status")) return access_on_tick(false, std::nullopt);
    access_on_tick(false, wants(axis::kChange, "into power save") ? kDisplayOnOff
                          : wants(axis::kChange, "Duty Select")
                              ? kDutySelect | (state().duty_32 ? 0 : 1)
                              : kStartLine | (state().start_line ^ host.between(1, 31)));
  }

  void wait_for_moment() { wait_for(axis::kMoment, monitor_, ticks(monitor_.screen_ticks())); }

  std::string pin_of(const std::string& name, std::size_t chip) const {
    const bool shared = sites_.size() == 1 || (name == "E" && monitor_.settings().selects_by_cs());
    return shared ? name : name + std::to_string(chip + 1);
  }

  // The strobes go to their new idle levels with RES, so that no access follows.
  void flip_res() {
    const int idle = is_68() ? 1 : 0;
    std::string pins = fmt::format("RES: {}, RW: {}", 1 - idle, idle);
    const std::size_t strobes = monitor_.settings().selects_by_cs() ? 1 : sites_.size();
    for (std::size_t chip = 0; chip < strobes; ++chip)
      pins += fmt::format(", {}: {}", pin_of("E", chip), idle);
    host.step("set: {" + pins + "}");
    host.wait(1us);
    has_flipped_res_ = true;
  }

  // A read if there is no byte.
  void access_on_tick(bool a0, std::optional<std::uint64_t> byte) {
    if (byte) host.set("DB", *byte);
    access(a0, !byte, true);
  }

  void access(bool a0, bool read, bool on_tick) {
    const bool has_cs = monitor_.settings().selects_by_cs();
    const std::string strobe = is_68() || read ? pin_of("E", chip_) : "RW";
    host.set("A0", a0 ? 1 : 0);
    if (is_68()) host.set("RW", read ? 1 : 0);
    if (has_cs) host.set(pin_of("CS", chip_), 0);
    host.wait(200ns);
    host.set(strobe, is_68() ? 1 : 0);
    host.wait(500ns);
    if (on_tick) wait_for_moment();
    host.set(strobe, is_68() ? 0 : 1);
    host.wait(300ns);
    host.step("set: {DB: z}");
    if (has_cs) host.set(pin_of("CS", chip_), 1);
  }

  void show() {
    select_chip();
    // The host's steps learn of a new bus only from a reset, which would wipe out this one's
    // effect.
    for (const bool a0 : {false, true, true, true}) {
      if (has_flipped_res_) {
        access(a0, true, false);
      } else {
        host.step(a0 ? "read: any" : "status: {}");
      }
    }
    const bool of_screen = names(axis::kShown) || names(axis::kStartLine);
    host.wait(ticks((of_screen ? monitor_.screen_ticks() : monitor_.settings().frame_ticks) + 2));
    if (has_flipped_res_) host.step("reset", is_68() ? 68 : 80);
  }

  const ChipMonitor& monitor_;
  const std::vector<Site>& sites_;
  std::size_t chip_ = 0;
  bool has_flipped_res_ = false;
};

}  // namespace

SteeredMonitor make_monitor(const Settings& settings, Levels at_power_on, Coverage& coverage) {
  return steered_by<Steering>(std::make_shared<ChipMonitor>(settings, at_power_on, coverage));
}

}  // namespace dispsim::sed1520
