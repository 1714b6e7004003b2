# The AVX-512 kernel on a model CPU. These objects come before the library's own at link time.
tate3_kernel_objects(tate3_model_cpu tate3_pairing avx512
  model_cpu.cpp
  ${PROJECT_SOURCE_DIR}/field/kernels/avx512.cpp
  ${PROJECT_SOURCE_DIR}/field/field_routines.cpp
  ${PROJECT_SOURCE_DIR}/curves/curve_routines.cpp
  ${PROJECT_SOURCE_DIR}/pairing/pairing_routines.cpp)
target_include_directories(tate3_model_cpu BEFORE PRIVATE .)
target_compile_options(tate3_model_cpu PRIVATE -Wno-psabi)
