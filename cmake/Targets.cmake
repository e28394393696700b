# How dispsim's targets are put together.

# Sets `result` to the C++ files below the given folders.
function(dispsim_sources result)
  list(TRANSFORM ARGN APPEND "/*.cpp")
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${files} PARENT_SCOPE)
endfunction()

# Parsing the standard headers takes most of a file's compile time, so each folder is compiled as one
# unit. Names in anonymous namespaces must therefore differ within a folder.
function(dispsim_target target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
    $<$<BOOL:${DISPSIM_WERROR}>:-Werror>)
endfunction()

# A program that is built on sim/cli.
function(dispsim_program name)
  add_executable(${name} ${ARGN})
  dispsim_target(${name})
  # The linker keeps the first copy that it meets of an inline function, so the optimised go first.
  target_sources(${name} PRIVATE $<TARGET_OBJECTS:dispsim_golden> $<TARGET_OBJECTS:dispsim_bench>)
  target_link_libraries(${name} PRIVATE dispsim_cli)
  add_executable(dispsim::${name} ALIAS ${name})
endfunction()
