#pragma once

#include <string_view>
#include <vector>

namespace tate3 {

/// An implementation of Fq for one kind of CPU. All give the same values, and in none does a value
/// steer a branch or an address.
enum class Kernel { portable, avx2, avx512 };

std::string_view name(Kernel kernel);

/// The kernels that this CPU can run, slowest first.
std::vector<Kernel> supported_kernels();

/// The kernel that the library uses: the one named by the environment variable TATE3_KERNEL, else
/// the fastest. Throws Error, as does all arithmetic, if that variable names one that cannot run.
Kernel active_kernel();

}  // namespace tate3
