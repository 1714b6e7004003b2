// Compiled once for each kernel.
#include "field_routines.hpp"

#include "field/kernels/selected.hpp"

namespace tate3::detail {

using kernel::Element;

constinit const FieldRoutines FieldRoutines::TATE3_KERNEL = {
    [](const Fq& a, const Fq& b) { return (Element::load(a) * Element::load(b)).store(); },
    [](const Fq& a) { return cube(Element::load(a)).store(); },
    [](const Fq& a) { return cube_root(Element::load(a)).store(); },
    [](const Fq& a) { return inverse_or_zero(Element::load(a)).store(); },
    [](const Fq& a) { return root_of_plus_or_minus(Element::load(a)).store(); },
    [](const Fq6& a, const Fq6& b) { return store(load<Element>(a) * load<Element>(b)); },
};

}  // namespace tate3::detail
