# Everything that needs Verilator: the bench, dispsim::sim and the programs.

find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
find_package(yaml-cpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)
  add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()
include(cmake/Verilate.cmake)

if(DISPSIM_COVERAGE)
  set(coverage --coverage)
endif()
add_library(dispsim_rtl STATIC)
foreach(chip IN LISTS DISPSIM_CHIPS)
  dispsim_chip_verilog(${chip} sources top)
  list(TRANSFORM sources REPLACE "/rtl/common/(dispsim_hold_off\\.v)$" "/sim/bench/\\1")
  dispsim_verilate(dispsim_rtl ${chip} TOP ${top} SOURCES ${sources} OPTIONS ${coverage})
  dispsim_verilate(dispsim_rtl ${chip}_traced TOP ${top} SOURCES ${sources} OPTIONS --trace)
  list(APPEND plain_models ${PROJECT_BINARY_DIR}/generated/V${chip}/V${chip}__all.cxx)
  list(APPEND traced_models ${PROJECT_BINARY_DIR}/generated/V${chip}_traced/V${chip}_traced__all.cxx)
endforeach()
set_source_files_properties(${plain_models} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
if(DISPSIM_COVERAGE OR DISPSIM_NETLISTS)
  # The sign-off traces only a failure, so these need only compile quickly.
  set_source_files_properties(${traced_models} PROPERTIES COMPILE_OPTIONS -O0)
endif()
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  # Verilator's own trace buffer stores 64-bit values at 32-bit boundaries.
  target_compile_options(dispsim_rtl PRIVATE -fno-sanitize=alignment)
  target_compile_options(dispsim_verilated PRIVATE -fno-sanitize=alignment)
endif()

list(TRANSFORM DISPSIM_CHIPS REPLACE ".+" "DISPSIM_CHIP(\\0)" OUTPUT_VARIABLE registry)
list(JOIN registry "\n" registry)
file(CONFIGURE OUTPUT generated/chips.inc CONTENT "${registry}\n")

list(TRANSFORM DISPSIM_CHIPS PREPEND sim/chips/ OUTPUT_VARIABLE chip_folders)
dispsim_sources(sources sim/bench sim/formats ${chip_folders})
add_library(dispsim_bench STATIC ${sources} sim/chips/registry.cpp)
dispsim_target(dispsim_bench)
target_include_directories(dispsim_bench PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_link_libraries(dispsim_bench
  PUBLIC dispsim_golden fmt::fmt
  PRIVATE dispsim_rtl nlohmann_json::nlohmann_json PkgConfig::libzip PNG::PNG yaml-cpp::yaml-cpp)

if(DISPSIM_COVERAGE)
  target_compile_definitions(dispsim_bench PRIVATE DISPSIM_COVERAGE)
  target_compile_options(dispsim_golden PRIVATE --coverage -Og)
  target_link_options(dispsim_golden INTERFACE --coverage)
endif()

# It is shared and exports one class, so its users need none of the libraries above, and may link
# to another Verilator.
add_library(dispsim_sim SHARED sim/library/display.cpp)
add_library(dispsim::sim ALIAS dispsim_sim)
dispsim_target(dispsim_sim)
set_target_properties(dispsim_sim PROPERTIES OUTPUT_NAME dispsim EXPORT_NAME sim
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(dispsim_sim PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(dispsim_sim INTERFACE cxx_std_17)
target_link_libraries(dispsim_sim PRIVATE dispsim_bench)
target_link_options(dispsim_sim PRIVATE LINKER:--exclude-libs,ALL)

dispsim_sources(sources sim/cli)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(dispsim_cli STATIC ${sources})
dispsim_target(dispsim_cli)
file(RELATIVE_PATH bin_to_data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/dispsim)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/waves ${PROJECT_BINARY_DIR}/generated/waves SYMBOLIC)
target_compile_definitions(dispsim_cli PRIVATE
  DISPSIM_BIN_TO_DATA="${bin_to_data}" DISPSIM_VERSION="${PROJECT_VERSION}")
target_link_libraries(dispsim_cli PUBLIC dispsim_bench PRIVATE CLI11::CLI11 Threads::Threads)

# These are large to compile and take no part in simulating.
target_compile_options(dispsim_cli PRIVATE -O0)
set_source_files_properties(sim/formats/reports/json.cpp PROPERTIES COMPILE_OPTIONS -O0)

dispsim_program(dispsim sim/cli/main.cpp)

if(DISPSIM_AVR)
  pkg_check_modules(simavr REQUIRED IMPORTED_TARGET simavr libelf)
  dispsim_sources(sources sim/avr)
  dispsim_program(dispsim-avr ${sources})
  target_link_libraries(dispsim-avr PRIVATE PkgConfig::simavr)
endif()
