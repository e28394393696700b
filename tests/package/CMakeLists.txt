# A project that uses dispsim::golden, and no other library.
cmake_minimum_required(VERSION 3.21)
project(golden_user LANGUAGES CXX)

if(DISPSIM_GIT_URL)
  include(FetchContent)
  set(DISPSIM_GOLDEN_ONLY ON)
  FetchContent_Declare(dispsim GIT_REPOSITORY ${DISPSIM_GIT_URL} GIT_TAG ${DISPSIM_GIT_TAG})
  FetchContent_MakeAvailable(dispsim)
else()
  find_package(dispsim 0.1 REQUIRED)
endif()

add_executable(golden_user golden_user.cpp)
target_link_libraries(golden_user PRIVATE dispsim::golden)

enable_testing()
add_test(NAME golden_user COMMAND golden_user)
add_test(NAME data COMMAND ls ${dispsim_RTL_DIR}/bc7278/bc7278.f ${dispsim_VECTOR_DIR}/bc7278/keys.yaml)
