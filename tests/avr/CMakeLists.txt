find_program(DISPSIM_AVR_GCC avr-gcc REQUIRED)

set(images)
foreach(name IN ITEMS busy_poll fixed_delay keys runaway)
  add_custom_command(OUTPUT ${name}.elf DEPENDS ${name}.c lcd_bus.h
    COMMAND ${DISPSIM_AVR_GCC} -mmcu=atmega328p -DF_CPU=16000000UL -std=gnu99 -Os -g -Wall -Wextra -Werror
      -o ${name}.elf ${CMAKE_CURRENT_SOURCE_DIR}/${name}.c)
  list(APPEND images ${name}.elf)
endforeach()

add_executable(avr_tests avr_test.cpp)
dispsim_target(avr_tests)
target_sources(avr_tests PRIVATE ${images})
add_dependencies(avr_tests dispsim-avr)
target_compile_options(avr_tests PRIVATE -O0)
target_compile_definitions(avr_tests PRIVATE DISPSIM_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  DISPSIM_AVR_PROGRAM="$<TARGET_FILE:dispsim-avr>" DISPSIM_FIRMWARE_DIR="${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(avr_tests PRIVATE dispsim_cli GTest::gmock GTest::gtest_main)
gtest_discover_tests(avr_tests)
