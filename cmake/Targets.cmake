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
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
    $<$<BOOL:${DISPSIM_WERROR}>:-Werror>)
endfunction()

# Sets `result` to the files that a .f list names.
function(dispsim_file_list result list)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list})
  cmake_path(GET list PARENT_PATH folder)
  file(STRINGS ${list} names)
  set(files)
  foreach(name IN LISTS names)
    cmake_path(ABSOLUTE_PATH name BASE_DIRECTORY ${folder} NORMALIZE)
    list(APPEND files ${name})
  endforeach()
  set(${result} ${files} PARENT_SCOPE)
endfunction()

# Adds the verilated model V<name> to `target`. OPTIONS are verilate()'s.
function(dispsim_verilate target name)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "SOURCES;OPTIONS;VERILATOR_ARGS")

  # An edit can rename the C++ files that Verilator writes, and a build that learns of that too late
  # fails to link. With their hash in its command, it runs again at configure time.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${arg_SOURCES})
  foreach(source IN LISTS arg_SOURCES)
    file(MD5 ${source} hash)
    string(MD5 hashes "${hashes}${hash}")
  endforeach()

  # Newer releases add warnings, which must not stop a user's build; scripts/lint.sh is strict.
  verilate(${target} PREFIX V${name} ${arg_OPTIONS} SOURCES ${arg_SOURCES}
    VERILATOR_ARGS -Wno-fatal -O3 --unroll-count 80 -DSOURCES_${hashes} ${arg_VERILATOR_ARGS})

  # One unit for each model, and one for Verilator's runtime.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(generated ${target} SOURCES)
  foreach(source IN LISTS generated)
    string(REGEX MATCH "V[a-z0-9_]+\\.dir|verilated" group ${source})
    string(MAKE_C_IDENTIFIER "${group}" group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
    set_property(SOURCE ${source} PROPERTY COMPILE_FLAGS)
  endforeach()
endfunction()

# Adds a chip's core to `target`, from its own file list. If the chip has a circuit board in
# sim/chips, that is the top module.
function(dispsim_verilate_chip target chip)
  dispsim_file_list(sources ${PROJECT_SOURCE_DIR}/rtl/${chip}/${chip}.f)
  if(DISPSIM_NETLISTS AND EXISTS ${DISPSIM_NETLISTS}/${chip}.v)
    set(sources ${DISPSIM_NETLISTS}/${chip}.v)
  endif()
  if(DISPSIM_COVERAGE)
    set(coverage COVERAGE)
  endif()
  set(top ${chip})
  set(board ${PROJECT_SOURCE_DIR}/sim/chips/${chip}/${chip}_board.v)
  if(EXISTS ${board})
    set(top ${chip}_board)
    list(APPEND sources ${board})
  endif()
  dispsim_verilate(${target} ${chip} SOURCES ${sources} OPTIONS TRACE ${coverage} TOP_MODULE ${top})
endfunction()
