// One or more chips in one configuration, with all that is wired to them. A board is a description:
// each simulation makes its own parts from it.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sim/model/checker.h"
#include "sim/model/clocking.h"
#include "sim/model/model.h"
#include "sim/model/panel.h"
#include "sim/shim/shim.h"

namespace dispsim {

// What the RTL and the host are judged against. The two are made together, so that they may share
// their work.
struct Reference {
  std::unique_ptr<Model> golden;
  std::unique_ptr<Checker> checker;
};

// A setting that a capture's traffic tells.
struct Inferred {
  std::string name;
  std::string value;
  std::string why;
  bool shows_text;  // so the traffic is surely for this board
};

// Gives each change of a host's pins in turn, and then nothing.
using PinChanges = std::function<std::optional<PinChange>()>;

// Gives a user's own build of a core, if there is one.
using CoreLoader = std::function<std::optional<shim::Loaded>(const std::string& core)>;

struct CoreChoice {
  bool traced = false;
  CoreLoader own = {};
  std::uint64_t random_state = 0;  // a seed for what the core holds before its reset, or 0
};

struct Stage;

struct Board {
  Pinout pinout;
  Clocking clocking;
  std::vector<Strobes> strobes = {};  // none if the host gives the clock
  Time frame_time{};                  // is sure to hold one whole frame
  Time warm_up{};                     // from power-on until the chip is idle
  Time power_on_wait{};               // before which a host may not start
  Time powered_for{};                 // before the host's time 0
  bool changes_unprompted = false;    // its screen or its outputs may, long after any pin change

  // Set if the golden model cannot follow this configuration: the error that says so.
  std::optional<InputError> rtl_only = {};

  // What these make may refer to the board.
  std::function<Reference(Levels at_power_on)> make_reference = {};
  std::function<std::unique_ptr<Model>(Levels at_power_on, const CoreChoice&)> make_core = {};
  std::function<std::unique_ptr<Panel>()> make_panel = {};

  std::shared_ptr<const Stage> stage = {};
  std::function<std::optional<Inferred>(const PinChanges&)> infer = {};

  const Pinout& host_pins() const;
};

// A chip between the host and the display, such as a port expander. It has no panel, no oscillator
// and no stage of its own, and runs on the same clock as the display's cores.
struct Stage {
  // Some bits of one of the stage's outputs, and as many of the display's inputs. Where both pins
  // are two-way, what the display drives reaches the stage too.
  struct Link {
    std::string stage_pin;
    std::string display_pin;
  };

  // One bit of one of the stage's outputs.
  struct Backlight {
    std::string stage_pin;
    bool lit_by;  // this level
  };

  Board board;
  Pinout host_pins;  // those of the board's that face the host
  std::vector<Link> links;
  std::optional<Backlight> backlight = {};
};

inline const Pinout& Board::host_pins() const { return stage ? stage->host_pins : pinout; }

}  // namespace dispsim
