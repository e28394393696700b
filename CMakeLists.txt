cmake_minimum_required(VERSION 3.21)
project(dispsim VERSION 0.3.0 LANGUAGES CXX
  DESCRIPTION "Display controllers as Verilog and as C++ golden models")

# The registry. Each chip has a folder in rtl/, golden/, sim/chips/ and tests/vectors/.
set(DISPSIM_CHIPS
  hd44780
  sed1520
  bc7278
  w33d0160
  hx8218
)
# Cores that stand between a host and one of those. Each has a folder in rtl/ and golden/.
set(DISPSIM_STAGES pcf8574)

option(DISPSIM_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(DISPSIM_AVR "Build dispsim-avr, which links to simavr (GPL)" OFF)
option(DISPSIM_GOLDEN_ONLY "Build only dispsim::golden, which needs nothing but a compiler" OFF)
option(DISPSIM_BENCHMARKS "Build the benchmarks among the tests; see docs/performance.md" OFF)
option(DISPSIM_WERROR "Treat compiler warnings as errors" OFF)
option(DISPSIM_COVERAGE "Count what the cores and golden models do; see docs/verification.md" OFF)
option(DISPSIM_LIBFUZZER "Build only libFuzzer's target among the tests; needs clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${PROJECT_IS_TOP_LEVEL})
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  # Only the models gain from -O3, and they ask for it.
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Targets.cmake)
set(data_dir ${CMAKE_INSTALL_DATADIR}/dispsim)

dispsim_sources(sources golden)
add_library(dispsim_golden STATIC ${sources})
add_library(dispsim::golden ALIAS dispsim_golden)
dispsim_target(dispsim_golden)
# Each model has its own namespace, so one unit holds them all.
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP golden)
target_compile_options(dispsim_golden PRIVATE $<$<CONFIG:Release>:-O3>)
set_target_properties(dispsim_golden PROPERTIES EXPORT_NAME golden)
target_compile_features(dispsim_golden PUBLIC cxx_std_20)

# A project that includes this one finds things under the names that they have once installed.
set(headers ${PROJECT_BINARY_DIR}/generated/include)
file(MAKE_DIRECTORY ${headers}/dispsim)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/golden ${headers}/dispsim/golden SYMBOLIC)
target_include_directories(dispsim_golden INTERFACE $<BUILD_INTERFACE:${headers}>)
set(dispsim_RTL_DIR ${PROJECT_SOURCE_DIR}/rtl CACHE INTERNAL "")
set(dispsim_VECTOR_DIR ${PROJECT_SOURCE_DIR}/tests/vectors CACHE INTERNAL "")

if(NOT DISPSIM_GOLDEN_ONLY)
  include(cmake/Simulator.cmake)
  if(PROJECT_IS_TOP_LEVEL)
    add_subdirectory(sim/tools)
  endif()
  if(DISPSIM_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
endif()
