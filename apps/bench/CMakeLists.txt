find_package(benchmark REQUIRED)
find_library(TATE3_FLINT flint REQUIRED)
find_library(TATE3_NTL ntl REQUIRED)
find_library(TATE3_PARI pari REQUIRED)

add_executable(tate3_bench
  main.cpp allocations.cpp hardware.cpp software.cpp flint.cpp ntl.cpp pari.cpp workloads.cpp)
# The peers' macros clash, and operator new must not be inlined.
set_source_files_properties(allocations.cpp flint.cpp ntl.cpp pari.cpp pbc.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(tate3_bench PRIVATE
  tate3 tate3_fmt benchmark::benchmark ${TATE3_FLINT} ${TATE3_NTL} ${TATE3_PARI})

# PBC is no Debian package, so it is measured only where it is installed already.
find_library(TATE3_PBC pbc)
find_path(TATE3_PBC_INCLUDE pbc/pbc.h)
if(TATE3_PBC AND TATE3_PBC_INCLUDE)
  target_sources(tate3_bench PRIVATE pbc.cpp)
  target_include_directories(tate3_bench SYSTEM PRIVATE ${TATE3_PBC_INCLUDE})
  target_link_libraries(tate3_bench PRIVATE ${TATE3_PBC})
endif()
