tate3_layer(pairing
  SOURCES gt.cpp pairing.cpp
  PER_KERNEL pairing_routines.cpp
  PUBLIC tate3_curves
  PRIVATE fmt::fmt)
