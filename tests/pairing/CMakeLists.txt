tate3_arithmetic_test(pairing pairing_test.cpp)
add_test(NAME pairing.lfsr COMMAND test_pairing "[long]")
set_tests_properties(pairing.lfsr PROPERTIES LABELS long)
