tate3_arithmetic_test(curves point_test.cpp scalar_test.cpp)
