foreach(release 5ad47a6 eebed15)
  add_executable(test_released_${release} ${release}/program.cpp)
  target_link_libraries(test_released_${release} PRIVATE tate3)
  target_compile_options(test_released_${release} PRIVATE -O0)
  add_test(NAME released.${release}.library
    COMMAND test_released_${release} ${PROJECT_SOURCE_DIR}/tests/data)
  if(TATE3_PROGRAM)
    add_test(NAME released.${release}.program
      COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check.sh $<TARGET_FILE:tate3_program> ${release})
    set_tests_properties(released.${release}.program PROPERTIES LABELS long)
  endif()
endforeach()

if(TATE3_PROGRAM AND TATE3_C)
  add_test(NAME released.eebed15.hosts
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/hosts.sh $<TARGET_FILE:tate3_program> eebed15)
  set_tests_properties(released.eebed15.hosts PROPERTIES LABELS verilog)
endif()
if(TATE3_PYTHON)
  find_package(Python REQUIRED COMPONENTS Interpreter)
  add_test(NAME released.eebed15.python
    COMMAND ${Python_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/eebed15/program.py)
  set_tests_properties(released.eebed15.python PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endif()
