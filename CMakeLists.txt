cmake_minimum_required(VERSION 3.21)
project(dispsim VERSION 0.1.0 LANGUAGES CXX)

# The registry. Each chip has a folder in rtl/, golden/, sim/chips/ and tests/vectors/.
set(DISPSIM_CHIPS
  hd44780
  sed1520
  bc7278
  w33d0160
  hx8218
)

option(DISPSIM_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(DISPSIM_WERROR "Treat compiler warnings as errors" OFF)
option(DISPSIM_COVERAGE "Count what the cores and golden models do; see docs/verification.md" OFF)
option(DISPSIM_LIBFUZZER "Build only libFuzzer's target among the tests; needs clang" OFF)
set(DISPSIM_NETLISTS "" CACHE PATH "A folder whose <chip>.v, where present, replaces that core")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  # -O2 simulates as fast as -O3 and compiles sooner.
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "" FORCE)
endif()

find_package(verilator REQUIRED HINTS $ENV{VERILATOR_ROOT})
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
find_package(yaml-cpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)
  add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

include(cmake/Targets.cmake)

dispsim_sources(golden_sources golden)
add_library(dispsim_golden STATIC ${golden_sources})
dispsim_target(dispsim_golden)

add_library(dispsim_rtl STATIC)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  # Verilator's own trace buffer stores 64-bit values at 32-bit boundaries.
  target_compile_options(dispsim_rtl PRIVATE -fno-sanitize=alignment)
endif()
foreach(chip IN LISTS DISPSIM_CHIPS)
  dispsim_verilate_chip(dispsim_rtl ${chip})
endforeach()

list(TRANSFORM DISPSIM_CHIPS REPLACE ".+" "DISPSIM_CHIP(\\0)" OUTPUT_VARIABLE registry)
list(JOIN registry "\n" registry)
file(CONFIGURE OUTPUT generated/chips.inc CONTENT "${registry}\n")

list(TRANSFORM DISPSIM_CHIPS PREPEND sim/chips/ OUTPUT_VARIABLE chip_folders)
dispsim_sources(sim_sources sim/bench sim/formats ${chip_folders})
add_library(dispsim_sim STATIC ${sim_sources} sim/chips/registry.cpp)
dispsim_target(dispsim_sim)
target_include_directories(dispsim_sim PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_include_directories(dispsim_sim SYSTEM PRIVATE
  $<TARGET_PROPERTY:dispsim_rtl,INTERFACE_INCLUDE_DIRECTORIES>)
target_link_libraries(dispsim_sim
  PUBLIC dispsim_golden fmt::fmt
  PRIVATE dispsim_rtl nlohmann_json::nlohmann_json PkgConfig::libzip PNG::PNG yaml-cpp::yaml-cpp)

if(DISPSIM_COVERAGE)
  target_compile_definitions(dispsim_sim PRIVATE DISPSIM_COVERAGE)
  target_compile_options(dispsim_golden PRIVATE --coverage -Og)
  target_link_options(dispsim_golden INTERFACE --coverage)
endif()

dispsim_sources(cli_sources sim/cli)
list(FILTER cli_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(dispsim_cli STATIC ${cli_sources})
dispsim_target(dispsim_cli)
target_compile_definitions(dispsim_cli PRIVATE DISPSIM_LAYOUT_DIR="${PROJECT_SOURCE_DIR}/waves")
target_link_libraries(dispsim_cli PUBLIC dispsim_sim PRIVATE CLI11::CLI11)

# These are large to compile and take no part in simulating.
target_compile_options(dispsim_cli PRIVATE -O0)
set_source_files_properties(sim/formats/json.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(dispsim sim/cli/main.cpp)
dispsim_target(dispsim)
# The linker keeps the first copy that it meets of an inline function, so the optimised go first.
target_sources(dispsim PRIVATE $<TARGET_OBJECTS:dispsim_golden> $<TARGET_OBJECTS:dispsim_sim>)
target_link_libraries(dispsim PRIVATE dispsim_cli)

add_executable(hd44780_rom_to_verilog sim/tools/hd44780_rom_to_verilog.cpp)
dispsim_target(hd44780_rom_to_verilog)
target_link_libraries(hd44780_rom_to_verilog PRIVATE dispsim_golden fmt::fmt)

add_executable(waves_to_icarus sim/tools/waves_to_icarus.cpp)
dispsim_target(waves_to_icarus)
target_link_libraries(waves_to_icarus PRIVATE dispsim_sim)

add_executable(vector_schema sim/tools/vector_schema.cpp)
dispsim_target(vector_schema)
target_compile_options(vector_schema PRIVATE -O0)
target_link_libraries(vector_schema PRIVATE dispsim_sim nlohmann_json::nlohmann_json)

if(DISPSIM_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
