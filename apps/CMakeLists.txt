find_package(Boost REQUIRED COMPONENTS program_options CONFIG)
find_package(nlohmann_json REQUIRED)

add_library(tate3_commands OBJECT
  commands.cpp help.cpp arguments.cpp console.cpp options.cpp
  agree.cpp check.cpp convert.cpp demo.cpp field.cpp identity.cpp inspect.cpp keygen.cpp pair.cpp
  hw.cpp hw_options.cpp hw_sweep.cpp point.cpp speed.cpp workloads.cpp)
target_link_libraries(tate3_commands PUBLIC tate3 fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(tate3_commands PUBLIC TATE3_VERSION="${PROJECT_VERSION}")

add_executable(tate3_program main.cpp command_line.cpp)
target_link_libraries(tate3_program PRIVATE tate3_commands Boost::program_options)
set_target_properties(tate3_program PROPERTIES OUTPUT_NAME tate3)

if(TATE3_BENCHMARK)
  add_subdirectory(bench)
endif()
