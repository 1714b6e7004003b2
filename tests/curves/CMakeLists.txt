tate3_arithmetic_test(curves multiples_test.cpp point_test.cpp scalar_test.cpp)
