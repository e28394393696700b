# Everything that needs Verilator: the bench, dispsim::sim and the programs.

find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(utf8cpp REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
find_package(yaml-cpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)
  add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()
include(cmake/Verilate.cmake)

add_library(dispsim_rtl STATIC)
foreach(chip IN LISTS DISPSIM_CHIPS DISPSIM_STAGES)
  dispsim_verilate_chip(dispsim_rtl ${chip})
endforeach()
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  # Verilator's own trace buffer stores 64-bit values at 32-bit boundaries.
  target_compile_options(dispsim_rtl PRIVATE -fno-sanitize=alignment)
  target_compile_options(dispsim_verilated PRIVATE -fno-sanitize=alignment)
endif()

list(TRANSFORM DISPSIM_CHIPS REPLACE ".+" "DISPSIM_CHIP(\\0)" OUTPUT_VARIABLE registry)
list(JOIN registry "\n" registry)
file(CONFIGURE OUTPUT generated/chips.inc CONTENT "${registry}\n")

# Each layer may include only those that it uses, and what they use. See docs/architecture.md.
dispsim_layer(base PUBLIC fmt::fmt PRIVATE PNG::PNG utf8cpp)
dispsim_layer(model USES base)
dispsim_layer(engine USES model)
dispsim_layer(bench USES engine)
dispsim_layer(parts USES bench)
dispsim_layer(chips USES parts PUBLIC dispsim_golden PRIVATE dispsim_rtl)
dispsim_layer(wiring USES model)
dispsim_layer(vectors USES bench PRIVATE yaml-cpp::yaml-cpp)
dispsim_layer(captures USES vectors wiring PRIVATE PkgConfig::libzip)
dispsim_layer(fuzz USES vectors)
dispsim_layer(reports USES bench PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml)
dispsim_layer(cli USES chips captures fuzz reports PRIVATE CLI11::CLI11 Threads::Threads)

target_include_directories(dispsim_chips PRIVATE ${PROJECT_BINARY_DIR}/generated)
if(DISPSIM_RANDOM_STATE)
  target_compile_definitions(dispsim_chips PRIVATE DISPSIM_RANDOM_STATE)
endif()
if(DISPSIM_COVERAGE)
  target_compile_definitions(dispsim_chips PRIVATE DISPSIM_COVERAGE)
  target_compile_options(dispsim_golden PRIVATE --coverage -Og)
  target_link_options(dispsim_golden INTERFACE --coverage)
endif()

# It is shared and exports one class, so its users need none of the libraries above, and may link
# to another Verilator.
dispsim_sources(sources sim/library)
add_library(dispsim_sim SHARED ${sources})
add_library(dispsim::sim ALIAS dispsim_sim)
dispsim_target(dispsim_sim)
dispsim_uses(dispsim_sim library PRIVATE chips)
set_target_properties(dispsim_sim PROPERTIES OUTPUT_NAME dispsim EXPORT_NAME sim
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(dispsim_sim PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(dispsim_sim INTERFACE cxx_std_17)
target_link_options(dispsim_sim PRIVATE LINKER:--exclude-libs,ALL)

file(RELATIVE_PATH bin_to_data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/dispsim)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/waves ${PROJECT_BINARY_DIR}/generated/waves SYMBOLIC)
target_compile_definitions(dispsim_cli PRIVATE
  DISPSIM_BIN_TO_DATA="${bin_to_data}" DISPSIM_VERSION="${PROJECT_VERSION}")

dispsim_program(dispsim cli sim/cli/main.cpp)

if(DISPSIM_AVR)
  pkg_check_modules(simavr REQUIRED IMPORTED_TARGET simavr libelf)
  dispsim_sources(sources sim/avr)
  dispsim_program(dispsim-avr avr ${sources})
  target_link_libraries(dispsim-avr PRIVATE PkgConfig::simavr)
endif()
