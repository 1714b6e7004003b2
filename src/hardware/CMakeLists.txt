tate3_layer(hardware
  SOURCES
    recorder.cpp mapper.cpp scheduler.cpp allocator.cpp microcode.cpp analysis.cpp plan.cpp
    simulator.cpp circuits.cpp core.cpp sweep.cpp
    assets.cpp netlist_module.cpp verilog.cpp
    text.cpp svg.cpp plot.cpp trace.cpp timeline.cpp
    estimate_report.cpp multiplier_report.cpp sweep_report.cpp
  PUBLIC tate3_pairing
  PRIVATE fmt::fmt Threads::Threads)

# Higher levels only lengthen the first build: the scheduler runs no faster.
target_compile_options(tate3_hardware PRIVATE $<$<CONFIG:Release>:-O1>)

# The Verilog and the page are compiled in, so that the installed program needs no files.
file(GLOB assets CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} rtl/* page/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${assets})
set(entries "")
foreach(asset IN LISTS assets)
  file(READ ${asset} text)
  string(APPEND entries "{\"${asset}\", R\"asset(${text})asset\"},\n")
endforeach()
file(CONFIGURE OUTPUT assets.inc CONTENT "@entries@" @ONLY)
target_include_directories(tate3_hardware PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
