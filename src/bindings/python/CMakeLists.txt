find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

# The whole package comes to stand in python/tate3 of the build folder.
set(package ${PROJECT_BINARY_DIR}/python/tate3)
Python_add_library(tate3_python MODULE WITH_SOABI module.cpp fields.cpp groups.cpp hardware.cpp)
set_target_properties(tate3_python PROPERTIES OUTPUT_NAME _tate3 LIBRARY_OUTPUT_DIRECTORY ${package}
  CXX_VISIBILITY_PRESET hidden)
target_link_libraries(tate3_python PRIVATE tate3 pybind11::headers)
target_compile_options(tate3_python PRIVATE $<$<CONFIG:Release>:-O1>)  # It only converts.
target_compile_definitions(tate3_python PRIVATE TATE3_VERSION="${PROJECT_VERSION}")
tate3_export_only(tate3_python PyInit__tate3)
foreach(file __init__.py _tate3.pyi hw.py py.typed)
  configure_file(tate3/${file} ${package}/${file} COPYONLY)
endforeach()
