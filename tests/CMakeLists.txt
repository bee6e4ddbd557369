option(RAPIDTREE_PORTABLE_TESTS "Only the tests that need no compiled library but GoogleTest" OFF)
if(NOT RAPIDTREE_PORTABLE_TESTS)
  find_package(GTest REQUIRED)
  find_package(rapidcheck REQUIRED)
endif()
find_package(Threads REQUIRED)
find_program(RAPIDTREE_PYTHON python3 REQUIRED)
include_directories(${PROJECT_SOURCE_DIR})

if(NOT RAPIDTREE_PORTABLE_TESTS)
  add_subdirectory(bench)
  add_subdirectory(fuzz)
endif()

# The time of a test goes into the library, which is optimised as the build type says.
add_compile_options(-O0 -pthread)
rapidtree_test_headers(test_headers)

add_library(test_support STATIC support/support.cpp)
target_link_libraries(test_support PUBLIC rapidtree::rapidtree GTest::gtest)
target_compile_definitions(test_support PUBLIC FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures"
                           EXAMPLES="${PROJECT_SOURCE_DIR}/examples")

# One program for each folder.
function(add_folder_program folder)
  rapidtree_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  add_executable(${folder}_test ${sources})
  target_link_libraries(${folder}_test PRIVATE GTest::gtest_main Threads::Threads)
  rapidtree_use_test_headers(${folder}_test test_headers)
endfunction()

add_folder_program(gens)
foreach(shard 0 1) # so that two cores share it
  add_test(NAME gens_${shard} COMMAND gens_test --gtest_brief=1)
  set_tests_properties(gens_${shard} PROPERTIES LABELS native
                       ENVIRONMENT "GTEST_TOTAL_SHARDS=2;GTEST_SHARD_INDEX=${shard}")
endforeach()
target_link_libraries(gens_test PRIVATE test_support)
# These tally millions of draws.
file(GLOB tallies CONFIGURE_DEPENDS support/*.cpp gens/random/*.cpp gens/shapes/*.cpp gens/samplers/*.cpp
     gens/samplers/cover/*.cpp)
set_source_files_properties(${tallies} PROPERTIES COMPILE_OPTIONS -O1 SKIP_PRECOMPILE_HEADERS ON)

add_executable(golden_stream golden/stream.cpp)
target_link_libraries(golden_stream PRIVATE rapidtree::rapidtree)
foreach(level portable avx2 avx512) # the last is a released name for the second
  add_test(NAME golden_${level} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/golden/compare.sh
                                        ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:golden_stream>)
  set_tests_properties(golden_${level} PROPERTIES ENVIRONMENT RAPIDTREE_VECTOR=${level} LABELS native)
endforeach()

# Scripts that use the build from outside, as people do. Those labelled native run its programs.
# Further arguments go to unittest.
function(add_script_test script label)
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME ${name} COMMAND ${RAPIDTREE_PYTHON} -B -m unittest ${ARGN} tests/${script}
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES LABELS ${label} ENVIRONMENT
                       "RAPIDTREE_BUILD=${PROJECT_BINARY_DIR};CXX=${CMAKE_CXX_COMPILER}")
endfunction()

if(RAPIDTREE_PORTABLE_TESTS)
  add_executable(adapters_test adapters/gtest/parameters_test.cpp adapters/gtest/regression_file_test.cpp
                               adapters/libfuzzer/mutator_test.cpp adapters/toml/language_file_test.cpp)
  target_link_libraries(adapters_test PRIVATE test_support rapidtree::gtest rapidtree::libfuzzer
                                              rapidtree::toml GTest::gtest_main Threads::Threads)
  rapidtree_use_test_headers(adapters_test test_headers)
  add_test(NAME adapters COMMAND adapters_test --gtest_brief=1)
  if(WIN32)
    add_script_test(adapters/cli/windows_test.py native)
  elseif(RAPIDTREE_BUILD_COMMAND)
    add_script_test(gens/check/processes_test.py native)
    add_script_test(gens/check/reduce_file_test.py native)
    add_script_test(adapters/harness/judge_claims_test.py native)
  endif()
  return()
endif()

foreach(folder adapters threads docs released)
  add_folder_program(${folder})
  add_test(NAME ${folder} COMMAND ${folder}_test --gtest_brief=1)
  set_tests_properties(${folder} PROPERTIES ENVIRONMENT RC_PARAMS=seed=1 LABELS native)
endforeach()
target_link_libraries(threads_test PRIVATE rapidtree::rapidcheck)
foreach(target adapters_test docs_test released_test)
  target_link_libraries(${target} PRIVATE test_support rapidtree::rapidcheck rapidtree::gtest
                                          rapidtree::libfuzzer rapidtree::toml)
endforeach()
set_tests_properties(docs PROPERTIES WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
set_tests_properties(released PROPERTIES WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/released/1.0.0)

add_script_test(gens/check/cases/generate_test.py native)
add_script_test(gens/reduce/reduce_test.py native)
add_script_test(gens/check/reduce_file_test.py native)
add_script_test(gens/check/processes_test.py native)
add_script_test(gens/check/campaign_test.py native)
add_script_test(gens/check/verdicts_test.py native)
add_script_test(gens/check/reports_test.py outside -k Common)
add_script_test(adapters/cli/warnings_test.py native)
add_script_test(adapters/cli/usage_test.py native)
add_script_test(gens/languages/engines_test.py native)
add_script_test(adapters/harness/answer_test.py native)
add_script_test(gens/languages/grammar/grammars_test.py native)
add_script_test(gens/languages/unicode/properties_test.py outside)
add_script_test(adapters/harness/judge_test.py native)
add_script_test(adapters/harness/judge_arith_test.py native)
add_script_test(adapters/harness/judge_claims_test.py native)
add_script_test(gens/languages/regex/meaning/regex_engines_test.py outside)
add_script_test(gens/mutate/near_misses_test.py outside)
add_script_test(gens/languages/ltl/ltl_semantics_test.py outside)
add_script_test(gens/languages/arith/arith_engines_test.py outside)
add_script_test(adapters/cli/resources_test.py outside)
add_script_test(released/commands_test.py native)
add_script_test(project/headers_test.py outside)
if(RAPIDTREE_BUILD_EXAMPLES)
  add_script_test(project/examples_test.py outside)
endif()
add_script_test(docs/manual_test.py outside)
