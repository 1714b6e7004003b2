tate3_arithmetic_test(field chain_test.cpp fq_test.cpp tower_test.cpp)
tate3_test(lfsr SOURCES lfsr_test.cpp)
add_test(NAME lfsr.digits COMMAND test_lfsr "[long]")
set_tests_properties(lfsr.digits PROPERTIES LABELS long)
