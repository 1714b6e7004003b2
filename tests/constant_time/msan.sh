#!/usr/bin/env bash
# Checks the AVX-512 kernel under MemorySanitizer: on this CPU if it can run it, else on the model.
# Only what the test marks counts as undefined, so GMP and OpenSSL need no instrumented builds.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
build=$root/build/msan
program=test_constant_time
grep -qw avx512ifma /proc/cpuinfo || program+=_model
digits=_ZN5tate36detail6DigitsC1ERKNS_6ScalarE # Digits::Digits(const Scalar&)

CXX=clang++ cmake -S "$root" -B "$build" -G Ninja --log-level=WARNING -DTATE3_THOROUGH=ON -DTATE3_PROGRAM=OFF \
  -DCMAKE_EXE_LINKER_FLAGS=-Wl,--wrap=$digits \
  -DCMAKE_CXX_FLAGS="-DTATE3_DIGITS='\"$digits\"' -isystem $root/tests/constant_time/marked -fsanitize=memory -Qunused-arguments -fno-sanitize-memory-use-after-dtor -mllvm -msan-poison-stack=0"
cmake --build "$build" --target $program

export TATE3_KERNEL=avx512 MSAN_OPTIONS=poison_in_malloc=0:poison_in_free=0
"$build/bin/$program"
for leak in branch address; do
  report=$("$build/bin/$program" $leak 2>&1 || true)
  [[ $report == *use-of-uninitialized-value* ]] || { echo "The planted $leak was missed." && exit 1; }
done
echo "$program: no leak, and both planted leaks were caught."
