#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>

#include <rapidcheck/catch.h>

#include <rapidtree/rapidcheck.hpp>
namespace rt = rapidtree;

TEST_CASE("LTL") {
  rc::prop("reads back",
           [](const rt::Ltl& formula) { RC_ASSERT(rt::Ltl::parse(formula.str()) == formula); });
}
