# Each example is a whole suite. To copy one, take its file and its lines here.
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

add_compile_definitions(HAS_KNOWN_FAULTS="${CMAKE_CURRENT_SOURCE_DIR}/has_known_faults.sh")
add_compile_options(-O0 -pthread) # the time goes into the engines and the library, which are optimised
rapidtree_test_headers(example_headers)

function(add_example name)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE rapidtree::rapidcheck GTest::gtest_main ${ARGN})
  rapidtree_use_test_headers(${name} example_headers)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT RC_PARAMS=seed=1 LABELS native)
endfunction()

add_example(std_regex)
# It fails, on a fault of libstdc++.
set(verdict "Falsifiable after")
execute_process(COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/has_known_faults.sh libstdc++ RESULT_VARIABLE is_other_version)
if(is_other_version)
  list(APPEND verdict "PASSED  . 1 test") # it may have been fixed
endif()
set_tests_properties(std_regex PROPERTIES PASS_REGULAR_EXPRESSION "${verdict}"
                     ENVIRONMENT "RC_PARAMS=seed=1 max_success=10000")

if(NOT RAPIDTREE_ENGINE_EXAMPLES)
  return()
endif()
find_package(PkgConfig REQUIRED)
find_package(Boost REQUIRED CONFIG COMPONENTS regex)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET z3)
pkg_check_modules(GINAC REQUIRED IMPORTED_TARGET ginac)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)
pkg_check_modules(PCRE2 REQUIRED IMPORTED_TARGET libpcre2-8)
pkg_check_modules(UNICODE_ENGINES REQUIRED IMPORTED_TARGET oniguruma icu-i18n icu-uc)
pkg_check_modules(TRE REQUIRED tre)
pkg_check_modules(MUPARSER REQUIRED IMPORTED_TARGET muparser)

add_example(wrong_answers Boost::regex)
add_example(re2_and_pcre2 PkgConfig::RE2 PkgConfig::PCRE2)
add_example(backtracking_engines Boost::regex)
add_example(regex_hangs)
add_example(ltl_translators)
add_example(calculators PkgConfig::MUPARSER)
add_example(own_ast)
add_example(typed_smt)
add_example(json_round_trips nlohmann_json::nlohmann_json)
add_example(scoped_statements)
add_example(c_programs)
add_example(z3_api PkgConfig::Z3)
add_example(simplifiers PkgConfig::GINAC PkgConfig::Z3)

add_executable(cxx_engines harnesses/cxx_engines.cpp)
target_link_libraries(cxx_engines PRIVATE rapidtree::rapidtree nlohmann_json::nlohmann_json
                                          PkgConfig::RE2 PkgConfig::PCRE2 Boost::regex)

add_executable(unicode_engines harnesses/unicode_engines.cpp)
target_link_libraries(unicode_engines PRIVATE nlohmann_json::nlohmann_json PkgConfig::UNICODE_ENGINES)

add_executable(calculator_harness harnesses/calculators.cpp)
target_link_libraries(calculator_harness PRIVATE nlohmann_json::nlohmann_json PkgConfig::MUPARSER PkgConfig::Z3)

function(add_posix_search name compiler)
  set(source ${CMAKE_CURRENT_SOURCE_DIR}/posix_search.c)
  add_custom_command(OUTPUT ${name} DEPENDS ${source} COMMAND ${compiler} ${source} ${ARGN} -o ${name})
  target_sources(wrong_answers PRIVATE ${name})
endfunction()
add_posix_search(glibc_search gcc)
add_posix_search(musl_search musl-gcc -static)
add_posix_search(tre_search gcc -I${TRE_INCLUDEDIR}/tre -ltre)
target_compile_definitions(wrong_answers PRIVATE PROGRAMS="${CMAKE_CURRENT_BINARY_DIR}")
set_tests_properties(wrong_answers PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1 max_success=20000")

set_tests_properties(regex_hangs PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1 max_success=2000 max_size=20")

set_property(TEST simplifiers APPEND PROPERTY ENVIRONMENT
             LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/outside_leaks.txt)

set_tests_properties(scoped_statements PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1 max_success=50")

# Their time goes into the engines and into forking, so they are not run again under the sanitizers.
set_tests_properties(wrong_answers regex_hangs PROPERTIES LABELS outside)

# It fails, on a planted fault.
set_tests_properties(own_ast PROPERTIES PASS_REGULAR_EXPRESSION "generated: \\(sub 0 x\\)\n")

if(RAPIDTREE_FUZZ)
  add_subdirectory(fuzzing)
endif()
