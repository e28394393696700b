cmake_minimum_required(VERSION 3.21)
project(driver_test LANGUAGES C CXX)

set(DISPSIM_GIT_URL "" CACHE STRING "Build dispsim from this repository, if it is not installed")
set(DISPSIM_GIT_TAG main CACHE STRING "")

if(DISPSIM_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(dispsim GIT_REPOSITORY ${DISPSIM_GIT_URL} GIT_TAG ${DISPSIM_GIT_TAG})
  FetchContent_MakeAvailable(dispsim)
else()
  find_package(dispsim REQUIRED)
endif()
find_package(GTest REQUIRED)

add_executable(lcd_test lcd.c lcd_test.cpp)
target_link_libraries(lcd_test PRIVATE dispsim::sim GTest::gmock GTest::gtest_main)

enable_testing()
add_test(NAME lcd_test COMMAND lcd_test)
