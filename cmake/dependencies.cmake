# What the library needs. The installed package reads this file too.
find_package(PkgConfig REQUIRED)
pkg_check_modules(tate3_gmp REQUIRED QUIET IMPORTED_TARGET gmpxx gmp)
find_package(OpenSSL 3 REQUIRED COMPONENTS Crypto)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)
