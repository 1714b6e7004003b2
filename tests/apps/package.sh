#!/usr/bin/env bash
# The Debian package outside the checkout, and the README's C++ example built in all three ways.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

cpack --config "$build_dir/CPackConfig.cmake" -B . >/dev/null
holds "$(dpkg-deb --field tate3_*.deb Depends)" libgmp
dpkg-deb --extract tate3_*.deb root
cmake --install "$build_dir" --prefix prefix >/dev/null
same "$(cd root/usr && find . -type f | sort)" "$(cd prefix && find . -type f | sort)"

holds "$(root/usr/bin/tate3 demo)" 'The three keys are equal.'
root/usr/bin/tate3 hw verilog -o core
holds "$(cat core/rtl/*.v)" 'module tate3_core'
holds "$(zcat root/usr/share/man/man1/tate3.1.gz)" 'tate3 hw sweep'
test -s root/usr/share/tate3/example_cocotb.py
test -s root/usr/share/bash-completion/completions/tate3

mkdir dpi
holds "$(cd dpi && PREFIX=$OLDPWD/prefix PATH=$OLDPWD/prefix/bin:$PATH bash -ec "$(code_blocks sh docs/bindings.md | sed -n '/hw verilog/,$p')")" PASS

code_blocks c docs/bindings.md >example.c
library=$(dirname "$(find "$PWD/root" -name libtate3_c.so)")
cc -std=c99 -pedantic -Wall -Wextra -Werror example.c -Iroot/usr/include -L"$library" -Wl,-rpath,"$library" -ltate3_c -o example
holds "$(./example)" 'not on the curve'

mkdir user
code_blocks cpp README.md >user/main.cpp
cat >user/CMakeLists.txt <<'CMAKE'
cmake_minimum_required(VERSION 3.22)
project(user CXX)
if(URL)
  include(FetchContent)
  FetchContent_Declare(tate3 GIT_REPOSITORY ${URL} GIT_TAG main)
  FetchContent_MakeAvailable(tate3)
else()
  find_package(tate3 REQUIRED)
endif()
add_executable(user main.cpp)
target_link_libraries(user PRIVATE tate3::tate3)
CMAKE
g=$(row generator.txt 1)
expected=$(tate3 pair "$g" "$g")
build_user() {
  cmake -S user -B "$1" -G Ninja "${@:2}" >/dev/null
  cmake --build "$1" >"$1/log" || fail "$(<"$1/log")"
  same "$("$1/user")" "$expected"
}

build_user found -DCMAKE_PREFIX_PATH="$PWD/root/usr"

read -ra flags < <(PKG_CONFIG_PATH=$(dirname "$(find prefix -name tate3.pc)") pkg-config --cflags --libs tate3)
c++ -std=c++20 user/main.cpp "${flags[@]}" -o configured
same "$(./configured)" "$expected"

# It needs no fmt, and shares no symbol with one.
same "$(nm -C prefix/lib*/libtate3_*.a | grep -c 'fmt::v[0-9]' || true)" 0
build_user no_fmt -DCMAKE_PREFIX_PATH="$PWD/prefix" -DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON --no-warn-unused-cli

# Where it lacks what it needs, it is not found, and quietly so.
mkdir optional
cat >optional/CMakeLists.txt <<'CMAKE'
cmake_minimum_required(VERSION 3.22)
project(optional CXX)
find_package(tate3 QUIET COMPONENTS ${PART})
if(tate3_FOUND OR TARGET tate3::tate3)
  message("found")
endif()
CMAKE
look_for() { rm -f looked/CMakeCache.txt && cmake -S optional -B looked -DCMAKE_PREFIX_PATH="$PWD/prefix" "$@" 2>&1 | { grep -Ei 'found$|error|warning|could' || true; }; }
same "$(look_for)" found
same "$(look_for -DPART=nonsense)" ''
same "$(look_for -DCMAKE_DISABLE_FIND_PACKAGE_OpenSSL=ON)" ''
same "$(PKG_CONFIG_LIBDIR=/nowhere look_for)" ''

# A toolchain file need not name the processor.
echo 'set(CMAKE_SYSTEM_NAME Linux)' >toolchain.cmake
cmake -S "$source_dir" -B cross -G Ninja --toolchain "$PWD/toolchain.cmake" -DTATE3_{TESTS,PROGRAM}=OFF >/dev/null
same "$(grep TATE3_X86_64: cross/CMakeCache.txt)" "$(grep TATE3_X86_64: "$build_dir/CMakeCache.txt")"

# As a subproject it must ask for nothing that only the program or the tests need.
make_repository repository
build_user fetched -DURL="file://$PWD/repository" --no-warn-unused-cli -DCMAKE_UNITY_BUILD=ON \
  -DCMAKE_DISABLE_FIND_PACKAGE_{Boost,Catch2,nlohmann_json,benchmark}=ON
