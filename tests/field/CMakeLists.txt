tate3_arithmetic_test(field chain_test.cpp fq_test.cpp tower_test.cpp)
tate3_test(lfsr SOURCES lfsr_test.cpp)
tate3_long_cases(lfsr digits)
