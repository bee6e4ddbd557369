find_package(CLI11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(rapidtree_command ${sources})
rapidtree_compile_by_folder(rapidtree_command ${sources})
rapidtree_cold_sources(main.cpp)
target_link_libraries(rapidtree_command PRIVATE rapidtree_harness rapidtree_toml CLI11::CLI11)
set_target_properties(rapidtree_command PROPERTIES OUTPUT_NAME rapidtree
                                                   RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(BUILD_SHARED_LIBS)
  file(RELATIVE_PATH to_libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
  set_target_properties(rapidtree_command PROPERTIES INSTALL_RPATH "$ORIGIN/${to_libraries}")
endif()
