tate3_arithmetic_test(pairing pairing_test.cpp)
