# An adapter is built when its dependency is there, and a client's own target for that dependency
# comes before the system's. Adapters are always static: RapidCheck and GoogleTest keep global
# state, which a shared library would hold a second copy of.

if(NOT TARGET rapidcheck)
  find_package(rapidcheck QUIET)
endif()
if(TARGET rapidcheck)
  add_subdirectory(rapidcheck)
else()
  message(STATUS "rapidtree: no RapidCheck (librapidcheck-dev), so no rapidtree::rapidcheck")
endif()

if(NOT TARGET GTest::gtest AND NOT TARGET gtest)
  find_package(GTest QUIET)
endif()
if(TARGET GTest::gtest OR TARGET gtest)
  add_subdirectory(gtest)
else()
  message(STATUS "rapidtree: no GoogleTest (libgtest-dev), so no rapidtree::gtest")
endif()

add_subdirectory(libfuzzer)

find_path(RAPIDTREE_TOML_INCLUDE_DIR toml++/toml.h)
if(RAPIDTREE_TOML_INCLUDE_DIR)
  add_subdirectory(toml)
elseif(RAPIDTREE_BUILD_COMMAND)
  message(FATAL_ERROR "The command needs toml++ (libtomlplusplus-dev); "
                      "or set RAPIDTREE_BUILD_COMMAND to OFF")
endif()

if(RAPIDTREE_BUILD_COMMAND)
  add_subdirectory(afl)
  add_subdirectory(harness)
  add_subdirectory(cli)
endif()
