# A client's own target for a dependency comes before the system's. Adapters are always static:
# RapidCheck and GoogleTest keep global state, which a shared library would hold a second copy of.

foreach(adapter RAPIDCHECK GTEST TOML LIBFUZZER AFL)
  set(RAPIDTREE_WITH_${adapter} AUTO CACHE STRING "ON, OFF, or AUTO to build it if its dependency is found")
endforeach()

# Builds the adapter of that folder, as its option says. `dependency` is a variable or a target.
function(add_adapter folder dependency description)
  string(TOUPPER RAPIDTREE_WITH_${folder} option)
  if(NOT ${option})
    return()
  elseif(TARGET ${dependency} OR ${dependency})
    add_subdirectory(${folder})
  elseif(${option} STREQUAL "AUTO")
    message(STATUS "rapidtree: the adapter ${folder} is left out, as it needs ${description}")
  else()
    message(FATAL_ERROR "${option} needs ${description}")
  endif()
endfunction()

if(RAPIDTREE_WITH_RAPIDCHECK AND NOT TARGET rapidcheck)
  find_package(rapidcheck QUIET)
endif()
add_adapter(rapidcheck rapidcheck "RapidCheck (librapidcheck-dev)")

if(RAPIDTREE_WITH_GTEST AND NOT TARGET GTest::gtest AND NOT TARGET gtest)
  find_package(GTest QUIET)
endif()
if(TARGET GTest::gtest OR TARGET gtest)
  set(has_gtest TRUE)
endif()
add_adapter(gtest has_gtest "GoogleTest (libgtest-dev)")

add_adapter(libfuzzer rapidtree "only the library")

find_path(RAPIDTREE_TOML_INCLUDE_DIR toml++/toml.h)
add_adapter(toml RAPIDTREE_TOML_INCLUDE_DIR "toml++ (libtomlplusplus-dev)")

if(RAPIDTREE_BUILD_COMMAND AND UNIX AND TARGET rapidtree::libfuzzer)
  set(can_load_into_afl TRUE)
endif()
add_adapter(afl can_load_into_afl "POSIX, RAPIDTREE_BUILD_COMMAND and RAPIDTREE_WITH_LIBFUZZER")

if(RAPIDTREE_BUILD_COMMAND)
  if(NOT TARGET rapidtree::toml)
    message(FATAL_ERROR "The command needs toml++ (libtomlplusplus-dev) and RAPIDTREE_WITH_TOML; "
                        "or set RAPIDTREE_BUILD_COMMAND to OFF")
  endif()
  add_subdirectory(harness)
  add_subdirectory(cli)
endif()
