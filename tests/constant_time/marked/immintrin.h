// The compiler's header, for MemorySanitizer. That moves marks through a table look-up as if it
// were an OR, so they drift to bits that are shifted out. Here the real instruction runs, and then
// one marked bit marks its whole result.
#pragma once

#include_next <immintrin.h>
#include <sanitizer/msan_interface.h>

#ifdef __AVX512VBMI__
static inline __m512i spread_marks(__m512i result) {
  if (__msan_test_shadow(&result, sizeof result) >= 0) __msan_poison(&result, sizeof result);
  return result;
}

#define _mm512_shuffle_epi8(...) spread_marks(_mm512_shuffle_epi8(__VA_ARGS__))
#define _mm512_permutex2var_epi8(...) spread_marks(_mm512_permutex2var_epi8(__VA_ARGS__))
#endif
