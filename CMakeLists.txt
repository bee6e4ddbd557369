cmake_minimum_required(VERSION 3.21)

file(STRINGS include/rapidtree/version.hpp rapidtree_version_line REGEX "char\\* version")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" rapidtree_version "${rapidtree_version_line}")
project(rapidtree VERSION ${rapidtree_version} LANGUAGES CXX
        DESCRIPTION "Exactly uniform random expression trees for property-based testing")

option(RAPIDTREE_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(RAPIDTREE_BUILD_EXAMPLES "Build the example suites" ${PROJECT_IS_TOP_LEVEL})
option(RAPIDTREE_BUILD_COMMAND "Build the rapidtree command" ${PROJECT_IS_TOP_LEVEL})
option(RAPIDTREE_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(RAPIDTREE_STRICT "Compile this project's own code with warnings as errors" OFF)

option(RAPIDTREE_FUZZ "Build the libFuzzer targets (needs clang++)" OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_CXX_STANDARD 17 CACHE STRING "The C++ standard")
  set(CMAKE_CXX_EXTENSIONS OFF)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
  endif()
endif()
if(RAPIDTREE_STRICT)
  add_compile_options(-Wall -Wextra -Wconversion -Werror)
endif()

include(GNUInstallDirs)
include(cmake/library.cmake)

add_subdirectory(gens)
add_subdirectory(adapters)

if(RAPIDTREE_BUILD_TESTS OR RAPIDTREE_BUILD_EXAMPLES)
  enable_testing()
endif()
if(RAPIDTREE_BUILD_EXAMPLES)
  add_subdirectory(examples)
endif()
if(RAPIDTREE_BUILD_TESTS)
  add_subdirectory(tests)
endif()
if(RAPIDTREE_INSTALL)
  include(cmake/install.cmake)
endif()
