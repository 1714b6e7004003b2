# tate3_require(FOUND WHAT PACKAGE): stops unless the variable FOUND is true, and names the cure.
function(tate3_require found what package)
  if(NOT ${found})
    message(FATAL_ERROR "tate3 needs ${what}. On Debian: apt-get install ${package}")
  endif()
endfunction()

# What the library needs. tate3-config.cmake asks the same of its users, but for headers.
find_package(PkgConfig QUIET)
tate3_require(PKG_CONFIG_FOUND pkg-config pkg-config)
pkg_check_modules(tate3_gmp QUIET IMPORTED_TARGET gmpxx gmp)
tate3_require(tate3_gmp_FOUND "GMP with its C++ classes" libgmp-dev)
find_package(OpenSSL 3 QUIET COMPONENTS Crypto)
tate3_require(OPENSSL_FOUND "OpenSSL 3" libssl-dev)
find_package(Threads REQUIRED)
if(NOT TARGET nlohmann_json::nlohmann_json)
  find_package(nlohmann_json 3.11 QUIET)
  tate3_require(nlohmann_json_FOUND nlohmann-json nlohmann-json3-dev)
endif()
if(NOT TARGET fmt::fmt-header-only)
  find_package(fmt QUIET)
  tate3_require(fmt_FOUND fmt libfmt-dev)
endif()

# fmt is compiled in, under a namespace of ours, so that a program can have any fmt of its own.
add_library(tate3_fmt INTERFACE)
target_link_libraries(tate3_fmt INTERFACE fmt::fmt-header-only)
target_compile_options(tate3_fmt INTERFACE "SHELL:-include \"${CMAKE_CURRENT_LIST_DIR}/fmt_namespace.h\"")
