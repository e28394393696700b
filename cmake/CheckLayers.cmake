# Fails if a C++ file below FOLDER includes a folder of sim/ that is not in the list ALLOWED.
cmake_minimum_required(VERSION 3.21)

file(GLOB_RECURSE files ${FOLDER}/*.h ${FOLDER}/*.cpp)
list(JOIN ALLOWED ", " names)
foreach(file IN LISTS files)
  file(STRINGS ${file} includes REGEX "^ *# *include *[\"<](sim|\\.\\.)/")
  foreach(include IN LISTS includes)
    if(NOT include MATCHES "[\"<]sim/([^/]+)/" OR NOT CMAKE_MATCH_1 IN_LIST ALLOWED)
      message(SEND_ERROR "${file}: '${include}' goes against the order of the layers. "
        "This one may include only ${names}.")
    endif()
  endforeach()
endforeach()
