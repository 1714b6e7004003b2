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
set(assets
  page/sweep.html rtl/README.md.in rtl/tate3_accumulator.v rtl/tate3_add.v rtl/tate3_core.v
  rtl/tate3_core_tb.v rtl/tate3_from_word.v rtl/tate3_lfsr.v rtl/tate3_memory.v
  rtl/tate3_microcode.v rtl/tate3_mul.v rtl/tate3_multiplier.v rtl/tate3_multiplier_tb.v
  rtl/tate3_output.v rtl/tate3_scale.v rtl/tate3_sequencer.v rtl/tate3_to_word.v rtl/tate3_tree.v
  rtl/tate3_unit.v)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${assets})
set(entries "")
foreach(asset IN LISTS assets)
  file(READ ${asset} text)
  string(APPEND entries "{\"${asset}\", R\"asset(${text})asset\"},\n")
endforeach()
file(CONFIGURE OUTPUT assets.inc CONTENT "@entries@" @ONLY)
target_include_directories(tate3_hardware PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
