// All of tate3. No set-up call is needed, and any function may run on many threads at once.
//
// F_{3^582} is broken as cryptography. Protect nothing real with this library.
#pragma once

#if __cplusplus < 202002L
#error "tate3 needs C++20: compile with -std=c++20 or later"
#endif

#include <tate3/agreement/joux.hpp>
#include <tate3/field/lfsr.hpp>
#include <tate3/hardware/core.hpp>
#include <tate3/hardware/report.hpp>
#include <tate3/hardware/sweep.hpp>
#include <tate3/notation/files.hpp>
#include <tate3/notation/rows.hpp>
#include <tate3/pairing/pairing.hpp>
#include <tate3/pairing/properties.hpp>
#include <tate3/pairing/trace.hpp>
#include <tate3/pairing/vectors.hpp>
