#include <tate3/field/detail/dispatch.hpp>

namespace tate3::detail {

bool cpu_runs(Kernel kernel) {
#ifdef __x86_64__
  __builtin_cpu_init();  // We may be called from another file's static initialiser.
  if (kernel == Kernel::avx2) return __builtin_cpu_supports("avx2");
  if (kernel == Kernel::avx512) {
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("avx512ifma") && __builtin_cpu_supports("avx512vbmi");
  }
#endif
  return kernel == Kernel::portable;
}

}  // namespace tate3::detail
