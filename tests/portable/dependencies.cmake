# For a build with another toolchain, which cannot use Debian's compiled libraries. GoogleTest is
# built from its source, and the others give only their headers. Those are linked into a folder of
# their own, since /usr/include also holds the C library of this machine.
set(host_headers ${CMAKE_BINARY_DIR}/host_headers)
file(MAKE_DIRECTORY ${host_headers})
foreach(name boost CLI nlohmann rapidcheck rapidcheck.h toml++)
  file(CREATE_LINK /usr/include/${name} ${host_headers}/${name} SYMBOLIC)
endforeach()
foreach(target Boost::headers CLI11::CLI11 nlohmann_json::nlohmann_json rapidcheck)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${host_headers})
endforeach()
set(RAPIDTREE_TOML_INCLUDE_DIR ${host_headers})

set(gtest_source /usr/src/googletest/googletest)
add_library(gtest STATIC ${gtest_source}/src/gtest-all.cc ${gtest_source}/src/gtest_main.cc)
target_include_directories(gtest SYSTEM PUBLIC ${gtest_source}/include PRIVATE ${gtest_source})
target_compile_features(gtest PUBLIC cxx_std_17)
target_compile_options(gtest PRIVATE -O0)
add_library(GTest::gtest ALIAS gtest)
add_library(GTest::gtest_main ALIAS gtest)
