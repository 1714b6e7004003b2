tate3_layer(curves
  SOURCES digits.cpp hash.cpp point.cpp scalar.cpp
  PER_KERNEL curve_routines.cpp
  DETAIL affine.hpp
  PUBLIC tate3_field
  PRIVATE OpenSSL::Crypto)
