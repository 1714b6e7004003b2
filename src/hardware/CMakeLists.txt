tate3_layer(hardware
  SOURCES
    core.cpp sweep.cpp plan.cpp assets.cpp
    schedule/recorder.cpp schedule/mapper.cpp schedule/scheduler.cpp schedule/allocator.cpp
    schedule/assembler.cpp schedule/microcode.cpp schedule/simulator.cpp
    cost/analysis.cpp cost/circuits.cpp
    verilog/design.cpp verilog/netlist_module.cpp
    report/text.cpp report/svg.cpp report/plot.cpp report/trace.cpp report/timeline.cpp
    report/estimate_report.cpp report/multiplier_report.cpp report/sweep_report.cpp
  PUBLIC tate3_pairing
  PRIVATE fmt::fmt Threads::Threads)

# Higher levels only lengthen the first build: the scheduler runs no faster.
target_compile_options(tate3_hardware PRIVATE $<$<CONFIG:Release>:-O1>)

# The Verilog and the page are compiled in, so that the installed program needs no files.
set(modules accumulator add core from_word lfsr memory microcode mul multiplier output scale
  sequencer to_word tree unit)
list(TRANSFORM modules REPLACE ".+" "verilog/rtl/tate3_\\0.v")
set(assets ${modules} verilog/tb/tate3_core_tb.v verilog/tb/tate3_multiplier_tb.v
  verilog/README.md.in report/sweep.html)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${assets})
set(entries "")
foreach(asset IN LISTS assets)
  file(READ ${asset} text)
  string(APPEND entries "{\"${asset}\", R\"asset(${text})asset\"},\n")
endforeach()
file(CONFIGURE OUTPUT assets.inc CONTENT "@entries@" @ONLY)
target_include_directories(tate3_hardware PRIVATE . ${CMAKE_CURRENT_BINARY_DIR})
