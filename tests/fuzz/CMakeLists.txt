# One libFuzzer program for each parser. docs/architecture.md says how to run them.
foreach(parser formula key_file method rows value)
  add_executable(fuzz_${parser} ${parser}.cpp)
  target_link_libraries(fuzz_${parser} PRIVATE tate3 OpenSSL::Crypto)
  target_include_directories(fuzz_${parser} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_compile_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
  add_test(NAME fuzz.${parser} COMMAND fuzz_${parser} -seed=1 -runs=2000
    -dict=${CMAKE_CURRENT_SOURCE_DIR}/words.dict)
endforeach()
