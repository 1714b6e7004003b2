tate3_layer(notation
  SOURCES basis.cpp cells.cpp chunks.cpp elements.cpp files.cpp lines.cpp notation.cpp
    polynomial.cpp rows.cpp
  PUBLIC tate3_agreement
  PRIVATE Threads::Threads fmt::fmt)
