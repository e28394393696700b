find_package(benchmark REQUIRED)
find_program(DISPSIM_YOSYS yosys REQUIRED)
find_program(DISPSIM_YOSYS_CONFIG yosys-config REQUIRED)
find_program(DISPSIM_IVERILOG iverilog REQUIRED)
execute_process(COMMAND ${DISPSIM_YOSYS_CONFIG} --datdir
  OUTPUT_VARIABLE yosys_data OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)

# The other simulators, each built to run as fast as it can.
add_library(benchmark_models STATIC)
target_compile_options(benchmark_models PRIVATE -O3 -march=native)
target_include_directories(benchmark_models SYSTEM PUBLIC ${yosys_data}/include)
set(generated ${PROJECT_BINARY_DIR}/generated)
set(includes "")
set(chips "")

foreach(chip IN LISTS DISPSIM_CHIPS)
  dispsim_chip_verilog(${chip} sources top)
  dispsim_verilate(benchmark_models ${chip}_bare QUICK TOP ${top} SOURCES ${sources}
    OPTIONS --x-assign fast --x-initial fast)

  list(JOIN sources " " files)
  add_custom_command(OUTPUT ${generated}/${chip}_cxxrtl.cc DEPENDS ${sources} VERBATIM
    COMMAND ${DISPSIM_YOSYS} -q -w "Replacing memory" -p "read_verilog ${files}" -p "hierarchy -top ${top}"
      -p "write_cxxrtl -O6 -g2 -namespace cxxrtl_${chip} ${generated}/${chip}_cxxrtl.cc")
  target_sources(benchmark_models PRIVATE ${generated}/${chip}_cxxrtl.cc)

  set(top_file ${sources})
  list(FILTER top_file INCLUDE REGEX "/${top}\\.v$")
  set(replay ${PROJECT_SOURCE_DIR}/tests/icarus/replay.v)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${chip})
  add_custom_command(OUTPUT ${chip}/replay DEPENDS ${sources} ${replay} VERBATIM
    WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${chip}
    COMMAND waves_to_icarus ${top_file} > ports.vh
    COMMAND ${DISPSIM_IVERILOG} -g2005 -s replay -DTOP=${top} -DCHIP_${chip} -o replay ${replay} ${sources})
  target_sources(benchmark_models PRIVATE ${chip}/replay)

  string(APPEND includes "extern \"C\" dispsim::shim::Create dispsim_create_${chip}_bare;\n"
    "extern \"C\" cxxrtl_toplevel cxxrtl_${chip}_create();\n")
  string(APPEND chips "CHIP(${chip})\n")
endforeach()
file(CONFIGURE OUTPUT ${generated}/benchmark_models.h CONTENT "#include \"sim/shim/shim.h\"\n${includes}")
file(CONFIGURE OUTPUT ${generated}/benchmark_models.inc CONTENT "${chips}")

dispsim_sources(sources .)
add_executable(benchmarks ${sources})
dispsim_target(benchmarks)
target_include_directories(benchmarks SYSTEM PRIVATE ${generated})
target_compile_definitions(benchmarks PRIVATE DISPSIM_WORKLOADS="${CMAKE_CURRENT_SOURCE_DIR}/workloads"
  DISPSIM_ICARUS_DIR="${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(benchmarks PRIVATE dispsim_chips dispsim_vectors dispsim_reports dispsim_rtl benchmark_models benchmark::benchmark)
