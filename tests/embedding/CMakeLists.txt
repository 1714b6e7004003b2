# The library in a program that gives it little stack, uses OpenSSL too, and calls it at odd times.
add_executable(test_embedding main.cpp)
target_link_libraries(test_embedding PRIVATE tate3 OpenSSL::Crypto Threads::Threads)
target_compile_definitions(test_embedding PRIVATE TATE3_TEST_DATA="${PROJECT_SOURCE_DIR}/tests/data")
add_executable(test_heap heap.cpp)
target_link_libraries(test_heap PRIVATE tate3_pairing)
foreach(kernel IN LISTS tate3_kernels)
  add_test(NAME embedding.${kernel} COMMAND test_embedding)
  add_test(NAME heap.${kernel} COMMAND test_heap)
  set_tests_properties(embedding.${kernel} heap.${kernel} PROPERTIES
    ENVIRONMENT TATE3_KERNEL=${kernel} SKIP_RETURN_CODE 77)
endforeach()
