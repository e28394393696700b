find_package(GTest REQUIRED)
include(GoogleTest)

set(DISPSIM_CAPTURES ${PROJECT_SOURCE_DIR}/../shared/captures CACHE PATH
  "Third-party captures; their tests are skipped if this folder is absent")

add_library(readers STATIC readers/readers.cpp)
dispsim_target(readers)
target_link_libraries(readers PUBLIC dispsim_chips dispsim_captures PRIVATE PkgConfig::libzip)

if(DISPSIM_LIBFUZZER)
  pkg_check_modules(elf REQUIRED IMPORTED_TARGET libelf libdw)
  set(firmware_readers elf.cpp firmware.cpp hex.cpp sources.cpp)
  list(TRANSFORM firmware_readers PREPEND ${PROJECT_SOURCE_DIR}/sim/avr/)
  add_executable(reader_fuzzer readers/libfuzzer.cpp ${firmware_readers})
  dispsim_target(reader_fuzzer)
  target_link_libraries(reader_fuzzer PRIVATE readers PkgConfig::elf -fsanitize=fuzzer,address,undefined)
  foreach(target IN ITEMS dispsim_base dispsim_wiring dispsim_vectors dispsim_captures dispsim_chips readers
    reader_fuzzer)
    target_compile_options(${target} PRIVATE
      -O1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  endforeach()
  target_link_libraries(dispsim_verilate PRIVATE -fsanitize=fuzzer-no-link,address,undefined) # it has dispsim_base
  return()
endif()

# The environment of a test that gives --rtl.
set(own_cores DISPSIM_CACHE=${PROJECT_BINARY_DIR}/cache VERILATOR=${DISPSIM_VERILATOR})

dispsim_sources(unit_sources unit)
add_executable(unit_tests ${unit_sources})
dispsim_target(unit_tests)
target_compile_options(unit_tests PRIVATE -O0)
target_compile_definitions(unit_tests PRIVATE
  DISPSIM_SOURCE_DIR="${PROJECT_SOURCE_DIR}" DISPSIM_CAPTURES="${DISPSIM_CAPTURES}")
target_link_libraries(unit_tests PRIVATE
  dispsim_cli dispsim::sim readers GIF::GIF nlohmann_json::nlohmann_json pugixml::pugixml ZLIB::ZLIB
  GTest::gmock GTest::gtest_main)
# They call the program's commands, which look for its files beside whatever is running.
file(CREATE_LINK ${PROJECT_BINARY_DIR}/generated ${CMAKE_CURRENT_BINARY_DIR}/generated SYMBOLIC)
gtest_discover_tests(unit_tests NO_PRETTY_VALUES PROPERTIES LABELS unit)

if(DISPSIM_BENCHMARKS)
  add_subdirectory(benchmarks EXCLUDE_FROM_ALL)
endif()
if(DISPSIM_AVR)
  add_subdirectory(avr)
endif()

set(consumer ${CMAKE_CURRENT_SOURCE_DIR}/package/check.sh ${PROJECT_BINARY_DIR})
foreach(way IN ITEMS deb fetch-golden fetch)
  add_test(NAME Package.${way} COMMAND ${consumer} ${way})
  set_tests_properties(Package.${way} PROPERTIES ENVIRONMENT CXX=${CMAKE_CXX_COMPILER} COST 100)
endforeach()
# It builds everything again.
set_tests_properties(Package.fetch PROPERTIES LABELS slow)

# The HDL models, and the Python package from a wheel.
set(hosts ${CMAKE_CURRENT_SOURCE_DIR}/hosts/check.sh ${PROJECT_BINARY_DIR})
foreach(part IN ITEMS tools hdl wheel cocotb-verilator folder git)
  add_test(NAME Hosts.${part} COMMAND ${hosts} ${part})
endforeach()
set_tests_properties(Hosts.tools PROPERTIES FIXTURES_SETUP python_tools COST 300)
set_tests_properties(Hosts.hdl Hosts.wheel Hosts.cocotb-verilator Hosts.folder Hosts.git PROPERTIES FIXTURES_REQUIRED python_tools COST 200)
if(DISPSIM_AVR)
  add_test(NAME Hosts.live COMMAND ${hosts} live)
  set_tests_properties(Hosts.live PROPERTIES FIXTURES_REQUIRED python_tools)
endif()
foreach(part IN ITEMS faults own_rtl waves recipes conformance conformance-all)
  add_test(NAME Cores.${part} COMMAND ${hosts} ${part})
  set_tests_properties(Cores.${part} PROPERTIES FIXTURES_REQUIRED python_tools COST 300 ENVIRONMENT "${own_cores}")
endforeach()
# It builds a hundred cores, so CI tries a few of them.
set_tests_properties(Cores.conformance-all PROPERTIES LABELS slow)
# Each builds the library again, as the wheel's test does.
set_tests_properties(Hosts.cocotb-verilator Hosts.folder Hosts.git PROPERTIES LABELS slow)

add_test(NAME Tutorial.WorksAsWritten COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/tutorial/follow.py ${PROJECT_BINARY_DIR})
set_tests_properties(Tutorial.WorksAsWritten PROPERTIES ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};${own_cores}" COST 100)

# release_test(PART COMMIT...)
function(release_test part)
  add_test(NAME Release.${part} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/release/check.sh ${PROJECT_BINARY_DIR} ${part} ${ARGN})
  set_tests_properties(Release.${part} PROPERTIES SKIP_RETURN_CODE 77 COST 100 FIXTURES_REQUIRED python_tools
    ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};${own_cores}")
endfunction()
set(first_release b145223)
set(later_releases 64d07aa)
foreach(part IN ITEMS vectors programs instantiations)
  release_test(${part} ${first_release} ${later_releases})
endforeach()
release_test(benches ${later_releases})
release_test(python ${later_releases})
release_test(old-faults ${first_release})

# Verilog that is not a whole core.
set(rtl ${PROJECT_SOURCE_DIR}/rtl)
add_library(tests_rtl STATIC)
dispsim_verilate(tests_rtl w33d0160_calendar TOP w33d0160_calendar
  SOURCES ${rtl}/w33d0160/w33d0160_calendar.v ${rtl}/w33d0160/w33d0160_bcd.v)
set(board)
foreach(list IN ITEMS hd44780/hd44780 pcf8574/pcf8574 sed1520/sed1520 boards/icebreaker/icebreaker)
  dispsim_file_list(files ${rtl}/${list}.f)
  list(APPEND board ${files})
endforeach()
list(REMOVE_DUPLICATES board)
list(FILTER board EXCLUDE REGEX "/icebreaker[a-z0-9_]*\\.v$")
dispsim_verilate(tests_rtl lcd16x2 TOP lcd_to_vga SOURCES ${board})
dispsim_verilate(tests_rtl lcd20x4 TOP lcd_to_vga SOURCES ${board} OPTIONS -GCOLUMNS=20 -GROWS=4)
dispsim_verilate(tests_rtl backpack16x2 TOP backpack_to_vga SOURCES ${board})
dispsim_verilate(tests_rtl lcd122x32 TOP sed1520_to_vga SOURCES ${board})

dispsim_sources(rtl_test_sources rtl)
add_executable(rtl_tests ${rtl_test_sources})
dispsim_target(rtl_tests)
target_compile_definitions(rtl_tests PRIVATE DISPSIM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(rtl_tests PRIVATE tests_rtl dispsim_chips dispsim_captures GTest::gtest_main)
gtest_discover_tests(rtl_tests PROPERTIES LABELS unit)

add_subdirectory(modules)

set(same_results ${CMAKE_CURRENT_SOURCE_DIR}/same_results.sh)
foreach(chip IN LISTS DISPSIM_CHIPS)
  set(run $<TARGET_FILE:dispsim> run)
  add_test(NAME Vectors.${chip}.lockstep COMMAND ${run} ${CMAKE_CURRENT_SOURCE_DIR}/vectors/${chip}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

  # With every clock run, those in long/ and conformance/ would take hours.
  file(GLOB short CONFIGURE_DEPENDS vectors/${chip}/*.yaml vectors/${chip}/conformance/*.yaml)
  file(GLOB every_cycle CONFIGURE_DEPENDS vectors/${chip}/*.yaml)
  if(chip STREQUAL hd44780)
    # All of them take four minutes, so CI runs only those that work the bus and the scan.
    set(in_ci "/(bus|busy|four_bit_bus|reads|scan)\\.yaml$")
    set(rest ${every_cycle})
    list(FILTER rest EXCLUDE REGEX ${in_ci})
    list(FILTER every_cycle INCLUDE REGEX ${in_ci})
    add_test(NAME Vectors.${chip}.every-cycle-rest COMMAND ${same_results} --every-cycle ${run} ${rest})
    set_tests_properties(Vectors.${chip}.every-cycle-rest PROPERTIES LABELS slow COST 200)
  endif()
  add_test(NAME Vectors.${chip}.every-cycle COMMAND ${same_results} --every-cycle ${run} ${every_cycle})
  add_test(NAME Vectors.${chip}.rtl COMMAND ${same_results} --model=rtl ${run} --show ${short})
  add_test(NAME Vectors.${chip}.golden COMMAND ${same_results} --model=golden ${run} --show ${short})
  foreach(seed 1 102 203)
    add_test(NAME Fuzz.${chip}.${seed} COMMAND dispsim fuzz --chip ${chip} --seed ${seed} --coverage)
  endforeach()
  set_tests_properties(Vectors.${chip}.every-cycle PROPERTIES COST 100)

  # A core with no least clock runs on its host's.
  set(rates 48MHz)
  file(STRINGS fpga/least_clocks.txt least REGEX "^${chip} ")
  if(least MATCHES " ([0-9]+)")
    list(APPEND rates ${CMAKE_MATCH_1}kHz 50MHz 100MHz 200MHz)
  endif()
  foreach(rate IN LISTS rates)
    set(fuzz dispsim fuzz --chip ${chip} --core-clock ${rate})
    add_test(NAME Legal.${chip}.${rate} COMMAND ${fuzz} --legal)
    if(chip STREQUAL bc7278 AND rate MATCHES "^[12]00MHz")
      # It counts every clock while CLK is low, so at these rates the usual run takes minutes.
      add_test(NAME Fuzz.${chip}.${rate} COMMAND ${fuzz} --steps 4000)
    elseif(NOT rate STREQUAL 48MHz)
      add_test(NAME Fuzz.${chip}.${rate} COMMAND ${fuzz})
    endif()
  endforeach()
endforeach()

set(fuzz dispsim fuzz --chip hd44780 --steps 400)
file(STRINGS fpga/least_clocks.txt least REGEX "^pcf8574 ")
string(REPLACE "pcf8574 " "" least ${least})
foreach(rate IN ITEMS ${least}kHz 48MHz 50MHz 100MHz 200MHz)
  add_test(NAME Fuzz.backpack.${rate} COMMAND ${fuzz} --set backpack=pcf8574 --core-clock ${rate})
  add_test(NAME Legal.backpack.${rate} COMMAND ${fuzz} --set backpack=pcf8574 --core-clock ${rate} --legal)
endforeach()
add_test(NAME Fuzz.backpack.coverage COMMAND dispsim fuzz --chip hd44780 --set backpack=pcf8574 --coverage)
# Clocks so slow that a host's pulses last one of them.
add_test(NAME Fuzz.w33d0160.1MHz COMMAND dispsim fuzz --chip w33d0160 --core-clock 1MHz --steps 20000)
add_test(NAME Fuzz.sed1520.13MHz COMMAND dispsim fuzz --chip sed1520 --core-clock 13MHz --steps 4000)
add_test(NAME Fuzz.40x4 COMMAND ${fuzz} --set panel=40x4)
add_test(NAME Legal.40x4 COMMAND ${fuzz} --set panel=40x4 --legal)

# This program is not linked to the library, as Python and the HDL simulators are not.
add_executable(load_library package/load_library.cpp)
dispsim_target(load_library)
target_link_libraries(load_library PRIVATE ${CMAKE_DL_LIBS})
add_test(NAME Library.LoadsWithDlopen COMMAND load_library $<TARGET_FILE:dispsim_sim>)

# The header is C.
enable_language(C)
add_executable(c_user package/c_user.c)
target_compile_options(c_user PRIVATE -std=c99 -Wall -Wextra -Wpedantic $<$<BOOL:${DISPSIM_WERROR}>:-Werror>)
target_link_libraries(c_user PRIVATE dispsim::sim)
add_test(NAME Library.WorksFromC COMMAND c_user)

add_test(NAME Layers.AnIncludeAgainstTheOrderIsRefused
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/sim/engine "-DALLOWED=engine;base"
    -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake)
set_tests_properties(Layers.AnIncludeAgainstTheOrderIsRefused PROPERTIES
  PASS_REGULAR_EXPRESSION "Error.*sim/model/.*against[ \n]+the[ \n]+order")

add_test(NAME Limits.HugeInputsAreRefusedByName COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/limits.sh $<TARGET_FILE:dispsim>)

add_test(NAME Schema.IsInStep
  COMMAND sh -c "\"$0\" | diff - \"$1\"" $<TARGET_FILE:vector_schema>
    ${PROJECT_SOURCE_DIR}/docs/vector.schema.json)

foreach(rom a00 a02 splc)
  add_test(NAME Hd44780Rom.VerilogMatchesDrawing.${rom}
    COMMAND sh -c "\"$0\" ${rom} | diff - \"$1\"" $<TARGET_FILE:hd44780_rom_to_verilog>
      ${PROJECT_SOURCE_DIR}/rtl/hd44780/hd44780_rom_${rom}.v)
endforeach()
