foreach(release 5ad47a6 eebed15 4a7c789)
  add_executable(test_released_${release} ${release}/program.cpp)
  target_link_libraries(test_released_${release} PRIVATE tate3)
  target_compile_options(test_released_${release} PRIVATE -O0)
  add_test(NAME released.${release}.library
    COMMAND test_released_${release} ${PROJECT_SOURCE_DIR}/tests/data)
endforeach()

if(TATE3_PROGRAM AND TATE3_C AND TATE3_PYTHON)
  tate3_pytest(released test_released.py LABELS long)
endif()
