add_library(tate3_c SHARED tate3.cpp)
add_library(tate3::c ALIAS tate3_c)
set_target_properties(tate3_c PROPERTIES SOVERSION 1 EXPORT_NAME c
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_include_directories(tate3_c PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(tate3_c PRIVATE tate3_pairing)
tate3_export_only(tate3_c "tate3_*")

if(TATE3_INSTALL)
  install(TARGETS tate3_c EXPORT tate3)
  install(DIRECTORY include/ TYPE INCLUDE)
  install(FILES tate3_pkg.sv example_tb.sv DESTINATION ${CMAKE_INSTALL_DATADIR}/tate3)
endif()
