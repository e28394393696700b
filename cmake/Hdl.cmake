# What HDL simulators load: one library for Verilator and GHDL, and one for Icarus. Both use only
# the C API, and the standard's VPI header as Verilator ships it, so no other simulator is needed.

add_library(dispsim_dpi SHARED sim/hdl/model.cpp sim/hdl/dpi.cpp)
add_library(dispsim_vpi MODULE sim/hdl/model.cpp sim/hdl/vpi.cpp)
foreach(target IN ITEMS dispsim_dpi dispsim_vpi)
  dispsim_target(${target})
  dispsim_uses(${target} hdl PRIVATE)
  target_link_libraries(${target} PRIVATE dispsim_sim)
  set_target_properties(${target} PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/plugins INSTALL_RPATH $ORIGIN/..)
endforeach()
set_target_properties(dispsim_vpi PROPERTIES OUTPUT_NAME dispsim PREFIX "" SUFFIX .vpi)
target_include_directories(dispsim_vpi SYSTEM PRIVATE ${verilator_root}/include/vltstd)

# `dispsim flags` names them.
add_dependencies(dispsim dispsim_dpi dispsim_vpi)
