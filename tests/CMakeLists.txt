find_package(GTest REQUIRED)
include(GoogleTest)

set(DISPSIM_CAPTURES ${PROJECT_SOURCE_DIR}/../shared/captures CACHE PATH
  "Third-party captures; their tests are skipped if this folder is absent")

dispsim_sources(unit_sources unit)
add_executable(unit_tests ${unit_sources})
dispsim_target(unit_tests)
target_compile_options(unit_tests PRIVATE -O0)
target_compile_definitions(unit_tests PRIVATE
  DISPSIM_SOURCE_DIR="${PROJECT_SOURCE_DIR}" DISPSIM_CAPTURES="${DISPSIM_CAPTURES}")
target_link_libraries(unit_tests PRIVATE
  dispsim_cli nlohmann_json::nlohmann_json GTest::gmock GTest::gtest_main)
gtest_discover_tests(unit_tests NO_PRETTY_VALUES)

set(same_results ${CMAKE_CURRENT_SOURCE_DIR}/same_results.sh)
foreach(chip IN LISTS DISPSIM_CHIPS)
  set(run $<TARGET_FILE:dispsim> run ${CMAKE_CURRENT_SOURCE_DIR}/vectors/${chip})
  add_test(NAME Vectors.${chip}.lockstep COMMAND ${run} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  foreach(model rtl golden)
    add_test(NAME Vectors.${chip}.${model} COMMAND ${same_results} --model=${model} ${run} --show)
  endforeach()
  add_test(NAME Vectors.${chip}.every-cycle COMMAND ${same_results} --every-cycle ${run})
  set_tests_properties(Vectors.${chip}.every-cycle PROPERTIES COST 100)
endforeach()

foreach(rom a00 a02)
  add_test(NAME Hd44780Rom.VerilogMatchesDrawing.${rom}
    COMMAND sh -c "\"$0\" ${rom} | diff - \"$1\"" $<TARGET_FILE:hd44780_rom_to_verilog>
      ${PROJECT_SOURCE_DIR}/rtl/hd44780/hd44780_rom_${rom}.v)
endforeach()
