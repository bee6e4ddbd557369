# Install rules, the CMake package, pkg-config files and the .deb. Every path in them is relative,
# so an install can be moved.
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/rapidtree)
file(RELATIVE_PATH pc_to_includes ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})

get_property(components GLOBAL PROPERTY RAPIDTREE_COMPONENTS)
foreach(component IN LISTS components)
  get_target_property(target rapidtree::${component} ALIASED_TARGET)
  install(TARGETS ${target} EXPORT ${target})
  install(EXPORT ${target} NAMESPACE rapidtree:: FILE ${component}-targets.cmake DESTINATION ${package_dir})

  string(REPLACE "_" "-" pc_name ${target})
  set(pc_libs -l${target})
  set(pc_requires rapidtree)
  if(component STREQUAL "rapidtree")
    set(pc_requires "")
  elseif(component STREQUAL "gtest")
    string(APPEND pc_requires " gtest")
  elseif(component STREQUAL "rapidcheck")
    string(APPEND pc_libs " -lrapidcheck") # Debian's RapidCheck has no .pc file
  endif()
  configure_file(cmake/rapidtree.pc.in ${pc_name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${pc_name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endforeach()

write_basic_package_version_file(rapidtree-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/rapidtree-config.cmake ${PROJECT_BINARY_DIR}/rapidtree-config-version.cmake
        DESTINATION ${package_dir})
install(DIRECTORY include/rapidtree TYPE INCLUDE)
install(FILES LICENSE README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

if(TARGET rapidtree_afl)
  install(TARGETS rapidtree_afl LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
endif()
if(RAPIDTREE_BUILD_COMMAND)
  install(TARGETS rapidtree_command)
  install(FILES adapters/cli/rapidtree.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES adapters/cli/completion.bash RENAME rapidtree
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(DIRECTORY examples/languages examples/grammars examples/harnesses DESTINATION ${CMAKE_INSTALL_DATADIR}/rapidtree)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The rapidtree authors")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
  # Those who only use the command need none of these.
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-dev, libgtest-dev, librapidcheck-dev")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  include(CPack)
endif()
