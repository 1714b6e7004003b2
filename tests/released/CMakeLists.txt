foreach(release 5ad47a6)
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
