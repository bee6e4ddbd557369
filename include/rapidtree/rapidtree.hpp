// The whole library, without RapidCheck or GoogleTest.
#pragma once

#include <rapidtree/arith.hpp>
#include <rapidtree/binomial_rejection.hpp>
#include <rapidtree/codes.hpp>
#include <rapidtree/count.hpp>
#include <rapidtree/coverage.hpp>
#include <rapidtree/enumerate.hpp>
#include <rapidtree/error.hpp>
#include <rapidtree/families.hpp>
#include <rapidtree/grammar.hpp>
#include <rapidtree/isolate.hpp>
#include <rapidtree/language.hpp>
#include <rapidtree/limits.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/match.hpp>
#include <rapidtree/notation.hpp>
#include <rapidtree/options.hpp>
#include <rapidtree/random.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/rng.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>
#include <rapidtree/signature.hpp>
#include <rapidtree/tags.hpp>
#include <rapidtree/tree.hpp>
#include <rapidtree/version.hpp>
