#define BOOST_TEST_MODULE ltl
#include <boost/test/included/unit_test.hpp>

#include <rapidcheck/boost_test.h>

#include <rapidtree/rapidcheck.hpp>
namespace rt = rapidtree;

RC_BOOST_PROP(ReadsBack, (const rt::Ltl& formula)) {
  RC_ASSERT(rt::Ltl::parse(formula.str()) == formula);
}
