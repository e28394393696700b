// A fixture that runs dispsim-avr on the firmware that this folder builds.
#pragma once

#include <sys/wait.h>

#include <nlohmann/json.hpp>

#include "tests/unit/program.h"

namespace dispsim {

class Firmware : public ProgramTest {
 protected:
  static constexpr const char* kLcd =
      " --chip hd44780 --map RS=PB0 --map RW=PB1 --map E=PB2 --map 'DB[7:4]=PD[7:4]' ";
  static constexpr const char* kLed = " --chip bc7278 --map CLK=PB0 --map MOSI=PB1 --map MISO=PB2 ";

  static std::string elf(const std::string& name) {
    return DISPSIM_FIRMWARE_DIR "/" + name + ".elf";
  }

  static Outcome avr(const std::string& file, const std::string& wiring,
                     const std::string& options = "") {
    const std::string command =
        shell_word(DISPSIM_AVR_PROGRAM) + " " + shell_word(file) + wiring + options + " >out 2>err";
    const int status = std::system(command.c_str());
    return {WEXITSTATUS(status), read("out"), read("err")};
  }

  static nlohmann::json json_of(const Outcome& outcome) {
    return nlohmann::json::parse(outcome.out);
  }

  static std::string steps(const std::string& chip, const std::string& list) {
    return " --steps " + write("steps.yaml", "{chip: " + chip + ", steps: [" + list + "]}") + " ";
  }
};

}  // namespace dispsim
