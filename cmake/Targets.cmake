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

# dispsim_uses(TARGET FOLDER PUBLIC|PRIVATE [LAYER]...)
# Links a target, whose sources are in sim/FOLDER, to those layers. Its build then fails if that
# folder includes any other layer than those and the ones that they use.
function(dispsim_uses target folder scope)
  set(allowed ${folder})
  foreach(layer IN LISTS ARGN)
    get_target_property(below dispsim_${layer} DISPSIM_LAYERS)
    list(APPEND allowed ${below})
    target_link_libraries(${target} ${scope} dispsim_${layer})
  endforeach()
  list(REMOVE_DUPLICATES allowed)
  set_target_properties(${target} PROPERTIES DISPSIM_LAYERS "${allowed}")

  file(GLOB_RECURSE files CONFIGURE_DEPENDS sim/${folder}/*.h sim/${folder}/*.cpp)
  set(stamp ${PROJECT_BINARY_DIR}/generated/${target}.layers)
  add_custom_command(OUTPUT ${stamp} DEPENDS ${files} VERBATIM COMMENT "Checking what sim/${folder} includes"
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/sim/${folder} "-DALLOWED=${allowed}"
      -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake
    COMMAND ${CMAKE_COMMAND} -E touch ${stamp})
  target_sources(${target} PRIVATE ${stamp})
endfunction()

# The library dispsim_<name>, from sim/<name>. PUBLIC and PRIVATE name other libraries.
function(dispsim_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;PUBLIC;PRIVATE")
  dispsim_sources(sources sim/${name})
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(dispsim_${name} STATIC ${sources})
  dispsim_target(dispsim_${name})
  dispsim_uses(dispsim_${name} ${name} PUBLIC ${arg_USES})
  target_link_libraries(dispsim_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

# A program whose sources are in sim/<folder>.
function(dispsim_program name folder)
  add_executable(${name} ${ARGN})
  dispsim_target(${name})
  dispsim_uses(${name} ${folder} PRIVATE cli)
  add_executable(dispsim::${name} ALIAS ${name})
endfunction()
