find_program(DISPSIM_AVR_GCC avr-gcc REQUIRED)

set(images)

# firmware(NAME SOURCE HERTZ [COMPILER_ARGUMENT]...), for the AVR that `mcu` names
set(mcu atmega328p)
function(firmware name source hertz)
  add_custom_command(OUTPUT ${name}.elf DEPENDS ${source} lcd_bus.h report.h cases/lcd.h cases/led.h
    COMMAND ${DISPSIM_AVR_GCC} -mmcu=${mcu} -DF_CPU=${hertz}UL -std=gnu99 -Os -Wall -Wextra -Werror ${ARGN}
      -o ${name}.elf ${CMAKE_CURRENT_SOURCE_DIR}/${source})
  set(images ${images} ${name}.elf PARENT_SCOPE)
endfunction()

# sketch(NAME SOURCE BOARD [COMPILER_ARGUMENT]...)
function(sketch name source board)
  add_custom_command(OUTPUT ${name}.elf DEPENDS ${source} build_sketch.sh
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/build_sketch.sh ${source} ${board} ${name}.elf ${ARGN})
  set(images ${images} ${name}.elf PARENT_SCOPE)
endfunction()

foreach(name IN ITEMS busy_poll durations fixed_delay keys mishaps pwm_pin reset_button runaway sleeper spi_modes)
  firmware(${name} ${name}.c 16000000 -g)
endforeach()
foreach(name IN ITEMS bc-hardware-spi first-sleep pin-toggle sed-80-bus-tied watchdog-reset watchdog-sleep)
  firmware(${name} cases/${name}.c 16000000)
endforeach()
firmware(clkpr cases/clkpr.c 2000000)
list(TRANSFORM simavr_INCLUDE_DIRS REPLACE ".+/simavr$" "-isystem\\0/avr" OUTPUT_VARIABLE simavr_headers)
list(FILTER simavr_headers INCLUDE REGEX "^-isystem")
firmware(mmcu-clock cases/mmcu-clock.c 1000000 ${simavr_headers})
foreach(mcu IN ITEMS atmega328p atmega2560 atmega32u4 atmega16)
  foreach(name IN ITEMS adc interrupts timers)
    firmware(${name}-${mcu} ${name}.c 16000000)
  endforeach()
endforeach()

set(examples ${PROJECT_SOURCE_DIR}/examples/arduino)
foreach(name IN ITEMS backpack keypad menu)
  sketch(${name} ${examples}/${name}/${name}.ino uno)
endforeach()
foreach(board IN ITEMS nano mega leonardo)
  sketch(menu-${board} ${examples}/menu/menu.ino ${board} -gdwarf-2)
endforeach()
foreach(board IN ITEMS mega leonardo)
  sketch(analog-${board} ${CMAKE_CURRENT_SOURCE_DIR}/analog_inputs.ino ${board})
endforeach()
sketch(backpack-mega ${examples}/backpack/backpack.ino mega)
sketch(wire_extras ${CMAKE_CURRENT_SOURCE_DIR}/wire_extras.ino uno)
sketch(wire_extras-dwarf ${CMAKE_CURRENT_SOURCE_DIR}/wire_extras.ino uno -gdwarf-2)

add_executable(avr_tests avr_test.cpp arduino_test.cpp faithful_test.cpp mishaps_test.cpp peripherals_test.cpp)
dispsim_target(avr_tests)
target_sources(avr_tests PRIVATE ${images})
add_dependencies(avr_tests dispsim-avr)
target_compile_options(avr_tests PRIVATE -O0)
target_compile_definitions(avr_tests PRIVATE DISPSIM_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  DISPSIM_AVR_PROGRAM="$<TARGET_FILE:dispsim-avr>" DISPSIM_FIRMWARE_DIR="${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(avr_tests PRIVATE dispsim_cli nlohmann_json::nlohmann_json GTest::gmock GTest::gtest_main)
gtest_discover_tests(avr_tests)
