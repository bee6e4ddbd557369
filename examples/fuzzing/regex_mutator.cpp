// Linked beside any fuzz target that reads a regex, this keeps its inputs valid.
#include <rapidtree/libfuzzer.hpp>

RAPIDTREE_FUZZ_MUTATOR(rapidtree::RegexOptions().any_character().groups().language())
