tate3_layer(pairing
  SOURCES gt.cpp lfsr_route.cpp pairing.cpp properties.cpp
  PER_KERNEL pairing_routines.cpp
  PUBLIC tate3_curves)
