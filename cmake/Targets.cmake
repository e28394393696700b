# How dispsim's targets are put together.

# Sets `result` to the C++ files below the given folders.
function(dispsim_sources result)
  list(TRANSFORM ARGN APPEND "/*.cpp")
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${files} PARENT_SCOPE)
endfunction()

function(dispsim_target target)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
    $<$<BOOL:${DISPSIM_WERROR}>:-Werror>)
endfunction()

# Adds the verilated model V<chip> to `target`, from the core's own file list.
function(dispsim_verilate target chip)
  set(folder ${PROJECT_SOURCE_DIR}/rtl/${chip})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder}/${chip}.f)
  file(STRINGS ${folder}/${chip}.f sources)
  list(TRANSFORM sources PREPEND ${folder}/)
  # Newer releases add warnings, which must not stop a user's build; scripts/lint.sh is strict.
  verilate(${target} TRACE PREFIX V${chip} TOP_MODULE ${chip} SOURCES ${sources}
    VERILATOR_ARGS -Wno-fatal -O3)
endfunction()
