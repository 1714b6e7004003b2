tate3_arithmetic_test(field fq_test.cpp tower_test.cpp)
