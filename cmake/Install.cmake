# What `cmake --install` and CPack give. See docs/library.md.

# A wheel holds the Python package, which pyproject.toml names, and the library that it loads.
if(SKBUILD)
  install(FILES $<TARGET_FILE:dispsim_sim> DESTINATION dispsim RENAME libdispsim.so)
  return()
endif()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/dispsim)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME main)

install(TARGETS dispsim_golden EXPORT dispsim INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY golden DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/dispsim FILES_MATCHING PATTERN *.h
  # No model's own header includes these.
  REGEX "/(common/seven_segment|hd44780/instructions|sed1520/commands|hx8218/colour)\\.h$" EXCLUDE)

if(TARGET dispsim)
  install(TARGETS dispsim dispsim_sim EXPORT dispsim INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY include/ TYPE INCLUDE)
  install(TARGETS dispsim_dpi dispsim_vpi LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/dispsim)
  install(DIRECTORY rtl hdl sim/shim tests/vectors examples DESTINATION ${data_dir})
  install(DIRECTORY waves DESTINATION ${data_dir} FILES_MATCHING PATTERN *.gtkw)
  install(DIRECTORY docs TYPE DOC)
  install(FILES README.md TYPE DOC)
endif()
if(TARGET dispsim-avr)
  install(TARGETS dispsim-avr COMPONENT avr)
endif()

include(CMakePackageConfigHelpers)
configure_package_config_file(cmake/dispsim-config.cmake.in generated/dispsim-config.cmake
  INSTALL_DESTINATION ${package_dir} PATH_VARS data_dir)
write_basic_package_version_file(generated/dispsim-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT dispsim NAMESPACE dispsim:: FILE dispsim-targets.cmake DESTINATION ${package_dir})
install(FILES ${PROJECT_BINARY_DIR}/generated/dispsim-config.cmake
  ${PROJECT_BINARY_DIR}/generated/dispsim-config-version.cmake DESTINATION ${package_dir})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The dispsim project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_MAIN_PACKAGE_NAME dispsim)
set(CPACK_DEBIAN_MAIN_PACKAGE_SUGGESTS gtkwave)
set(CPACK_DEBIAN_MAIN_DESCRIPTION "The program, the Verilog cores, the vectors, the HDL models and the C and C++ libraries.")
set(CPACK_DEBIAN_AVR_DESCRIPTION "Runs AVR firmware on simavr, wired to a simulated display.")
include(CPack)
