# What HDL simulators load: one library for Verilator and GHDL, and one for Icarus. Both use only
# the C API, and the standard's VPI header as Verilator ships it, so no other simulator is needed.

set(sources sim/hdl/bench_advice.cpp sim/hdl/model.cpp)
add_library(dispsim_dpi SHARED ${sources} sim/hdl/dpi.cpp)
add_library(dispsim_vpi MODULE ${sources} sim/hdl/vpi.cpp)
foreach(target IN ITEMS dispsim_dpi dispsim_vpi)
  dispsim_target(${target})
  dispsim_uses(${target} hdl PRIVATE)
  target_link_libraries(${target} PRIVATE dispsim_sim)
  set_target_properties(${target} PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/plugins INSTALL_RPATH $ORIGIN/..)
endforeach()
# GHDL's LLVM and GCC back ends link to it. With no SONAME, their programs find it by the path given.
set_target_properties(dispsim_dpi PROPERTIES NO_SONAME ON)
set_target_properties(dispsim_vpi PROPERTIES OUTPUT_NAME dispsim PREFIX "" SUFFIX .vpi)
target_include_directories(dispsim_vpi SYSTEM PRIVATE ${verilator_root}/include/vltstd)

# `dispsim flags` names them.
add_dependencies(dispsim dispsim_dpi dispsim_vpi)
