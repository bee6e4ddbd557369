# Each example is a whole suite. To copy one, take its file and its lines here.
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Boost REQUIRED CONFIG COMPONENTS regex)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)
pkg_check_modules(PCRE2 REQUIRED IMPORTED_TARGET libpcre2-8)
pkg_check_modules(MUPARSER REQUIRED IMPORTED_TARGET muparser)

add_compile_options(-O0 -pthread) # the time goes into the engines and the library, which are optimised
rapidtree_test_headers(example_headers)

function(add_example name)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE rapidtree::rapidcheck GTest::gtest_main ${ARGN})
  rapidtree_use_test_headers(${name} example_headers)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT RC_PARAMS=seed=1 LABELS native)
endfunction()

add_example(anchors PkgConfig::RE2)
add_example(re2_and_pcre2 PkgConfig::RE2 PkgConfig::PCRE2)
add_example(backtracking_engines Boost::regex)
add_example(regex_hangs)
add_example(ltl_translators)
add_example(calculators PkgConfig::MUPARSER)
add_example(own_ast)
add_example(typed_smt)

find_package(nlohmann_json REQUIRED)
add_executable(cxx_engines harnesses/cxx_engines.cpp)
target_link_libraries(cxx_engines PRIVATE rapidtree::rapidtree nlohmann_json::nlohmann_json
                                          PkgConfig::RE2 PkgConfig::PCRE2 Boost::regex)

# These two hold a fault on purpose, and must shrink it to the same case every time.
set_tests_properties(anchors PROPERTIES PASS_REGULAR_EXPRESSION "\n\\(a\\|a\\)\n.*\n\"aa\"\n")
set_tests_properties(own_ast PROPERTIES PASS_REGULAR_EXPRESSION "generated: \\(sub 0 x\\)\n")

if(RAPIDTREE_FUZZ)
  add_subdirectory(fuzzing)
endif()
