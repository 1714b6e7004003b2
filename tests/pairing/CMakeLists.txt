tate3_arithmetic_test(pairing pairing_test.cpp)
tate3_long_cases(pairing lfsr)
