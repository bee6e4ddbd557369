if(NOT TARGET CLI11::CLI11)
  find_package(CLI11 REQUIRED)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(rapidtree_cli OBJECT ${sources})
rapidtree_compile_by_folder(rapidtree_cli ${sources})
rapidtree_cold_sources(main.cpp)
target_link_libraries(rapidtree_cli PUBLIC rapidtree_harness rapidtree_toml CLI11::CLI11)

add_executable(rapidtree_command)
target_link_libraries(rapidtree_command PRIVATE rapidtree_cli)
set_target_properties(rapidtree_command PROPERTIES OUTPUT_NAME rapidtree
                                                   RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(BUILD_SHARED_LIBS)
  file(RELATIVE_PATH to_libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
  set_target_properties(rapidtree_command PROPERTIES INSTALL_RPATH "$ORIGIN/${to_libraries}")
endif()

# The same command in one file that needs no shared library, for ./dev package.
add_executable(rapidtree_static EXCLUDE_FROM_ALL)
target_link_libraries(rapidtree_static PRIVATE rapidtree_cli)
target_link_options(rapidtree_static PRIVATE -static -s)
set_target_properties(rapidtree_static PROPERTIES OUTPUT_NAME rapidtree
                                                  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/static)
