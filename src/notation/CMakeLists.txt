tate3_layer(notation
  SOURCES basis.cpp cells.cpp chunks.cpp columns.cpp elements.cpp files.cpp items.cpp
    lines.cpp notation.cpp
    polynomial.cpp streams.cpp rows.cpp
  PUBLIC tate3_agreement
  PRIVATE Threads::Threads)
