tate3_layer(field
  SOURCES fq.cpp fq6.cpp kernel.cpp lfsr.cpp lfsr_netlist.cpp method.cpp netlist.cpp
  PER_KERNEL kernels/KERNEL.cpp field_routines.cpp
  DETAIL access.hpp trits.hpp
  PUBLIC PkgConfig::tate3_gmp
  PRIVATE fmt::fmt)

# An object of its own, so that the tests can stand a model CPU in its place.
target_sources(tate3_field PRIVATE cpu.cpp)
set_source_files_properties(cpu.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
