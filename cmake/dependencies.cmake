# What the library needs. tate3-config.cmake asks the same of its users, but for fmt.
find_package(PkgConfig REQUIRED)
pkg_check_modules(tate3_gmp REQUIRED QUIET IMPORTED_TARGET gmpxx gmp)
find_package(OpenSSL 3 REQUIRED COMPONENTS Crypto)
find_package(Threads REQUIRED)
if(NOT TARGET fmt::fmt-header-only)
  find_package(fmt REQUIRED)
endif()

# fmt is compiled in, under a namespace of ours, so that a program can have any fmt of its own.
add_library(tate3_fmt INTERFACE)
target_link_libraries(tate3_fmt INTERFACE fmt::fmt-header-only)
target_compile_options(tate3_fmt INTERFACE "SHELL:-include \"${CMAKE_CURRENT_LIST_DIR}/fmt_namespace.h\"")
