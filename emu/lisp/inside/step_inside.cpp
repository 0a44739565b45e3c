#include "lisp/inside/step_inside.hpp"

#include <algorithm>

namespace l65 {

bool is_within(const DatumPath& inner, const DatumPath& outer) {
    return inner.size() >= outer.size() && std::equal(outer.begin(), outer.end(), inner.begin());
}

}  // namespace l65
