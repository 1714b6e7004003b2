find_package(Catch2 REQUIRED)

add_library(tate3_test_support STATIC support/main.cpp)
target_compile_options(tate3_test_support PRIVATE -O0)  # Catch2 itself
target_include_directories(tate3_test_support PUBLIC .)
target_link_libraries(tate3_test_support PUBLIC Catch2::Catch2 tate3_pairing)
target_compile_definitions(tate3_test_support
  PUBLIC TATE3_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")

option(TATE3_THOROUGH "Also run the longer tests: the packages, more designs, and other CPUs" OFF)
option(TATE3_FUZZ "Build the libFuzzer targets; needs Clang" OFF)

if(TATE3_THOROUGH AND "avx512" IN_LIST tate3_kernels)
  add_subdirectory(model_cpu)
endif()

# Tests of a layer that has kernels. They run once on each; CTest skips one that the CPU lacks.
# Cases tagged [long] are left for the caller to run once.
function(tate3_arithmetic_test name)
  add_library(test_${name}_cases OBJECT ${ARGN})
  target_link_libraries(test_${name}_cases PUBLIC tate3_test_support)
  add_executable(test_${name})
  target_link_libraries(test_${name} PRIVATE test_${name}_cases)
  foreach(kernel IN LISTS tate3_kernels)
    add_test(NAME ${name}.${kernel} COMMAND test_${name} "~[long]")
    set_tests_properties(${name}.${kernel} PROPERTIES
      ENVIRONMENT TATE3_KERNEL=${kernel} SKIP_RETURN_CODE 77 LABELS arithmetic)
  endforeach()
  if(TARGET tate3_model_cpu)
    add_executable(test_${name}_model)
    target_link_libraries(test_${name}_model PRIVATE test_${name}_cases tate3_model_cpu)
    add_test(NAME ${name}.avx512_model COMMAND test_${name}_model "~[long]")
    set_tests_properties(${name}.avx512_model PROPERTIES ENVIRONMENT TATE3_KERNEL=avx512)
  endif()
endfunction()

# The CTest test NAME.TOPIC runs the [long] cases of test_NAME.
function(tate3_long_cases name topic)
  add_test(NAME ${name}.${topic} COMMAND test_${name} "[long]")
  set_tests_properties(${name}.${topic} PROPERTIES LABELS long)
endfunction()

# tate3_pytest(NAME ARGUMENT... [LABELS ...] [COST seconds]): the CTest test NAME runs pytest so.
# The costly ones start first.
find_package(Python REQUIRED COMPONENTS Interpreter)
function(tate3_pytest name)
  cmake_parse_arguments(arg "" "COST" "LABELS" ${ARGN})
  add_test(NAME ${name} COMMAND ${Python_EXECUTABLE} -B -m pytest ${arg_UNPARSED_ARGUMENTS}
    -m "not slow$<$<NOT:$<BOOL:${TATE3_THOROUGH}>>: and not thorough>"
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES LABELS "${arg_LABELS}" COST "${arg_COST}"
    ENVIRONMENT "TATE3_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endfunction()

add_subdirectory(field)
add_subdirectory(curves)
add_subdirectory(pairing)
add_subdirectory(hardware)
add_subdirectory(agreement)
add_subdirectory(notation)
add_subdirectory(embedding)
add_subdirectory(released)
add_subdirectory(constant_time)
add_subdirectory(portability)
if(TATE3_PROGRAM)
  add_subdirectory(apps)
  add_subdirectory(bindings)
endif()
if(TATE3_FUZZ)
  add_subdirectory(fuzz)
endif()
