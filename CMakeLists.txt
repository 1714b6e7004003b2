cmake_minimum_required(VERSION 3.22)
project(tate3 VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "The Tate pairing over F_{3^97}, in software and in hardware")

option(TATE3_PROGRAM "Build the tate3 program" ${PROJECT_IS_TOP_LEVEL})
option(TATE3_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(TATE3_BENCHMARK "Build the benchmark" OFF)
option(TATE3_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${TATE3_WERROR}>:-Werror>)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/layer.cmake)

add_library(tate3 INTERFACE)
add_library(tate3::tate3 ALIAS tate3)
target_include_directories(tate3 INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src/include>)

add_subdirectory(field)
add_subdirectory(curves)
add_subdirectory(pairing)
add_subdirectory(src/agreement)
add_subdirectory(src/notation)
if(TATE3_PROGRAM)
  add_subdirectory(apps)
endif()

if(TATE3_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
