find_package(nlohmann_json REQUIRED)

tate3_test(hardware
  SOURCES board_test.cpp core_test.cpp machines_test.cpp microcode_test.cpp report_test.cpp
    simulator_test.cpp sweep_test.cpp
  LINK tate3_hardware nlohmann_json::nlohmann_json)
add_test(NAME hardware.machines COMMAND test_hardware "[long]")
set_tests_properties(hardware.machines PROPERTIES LABELS long)
target_include_directories(test_hardware PRIVATE ${PROJECT_SOURCE_DIR}/src/hardware)

add_executable(fit EXCLUDE_FROM_ALL fit.cpp)
target_link_libraries(fit PRIVATE tate3_hardware)
target_include_directories(fit PRIVATE ${PROJECT_SOURCE_DIR}/src/hardware)
add_custom_target(fit_clock fit ${PROJECT_SOURCE_DIR}/src/hardware/cost/clock_models.csv)

add_library(emulator OBJECT ${PROJECT_SOURCE_DIR}/src/hardware/verilog/tb/emulator.cpp)
target_include_directories(emulator PRIVATE loopback)

if(NOT TATE3_PROGRAM)
  return()
endif()

add_test(NAME hardware.commands
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/commands.sh $<TARGET_FILE:tate3_program>)

tate3_pytest(hardware.figures test_figures.py)
tate3_pytest(verilog.makefile test_makefile.py LABELS verilog)

# A test that needs Verilator, Icarus Verilog or Yosys.
function(tate3_tool_test name script)
  add_test(NAME verilog.${name}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script} $<TARGET_FILE:tate3_program> ${ARGN})
  set_tests_properties(verilog.${name} PROPERTIES LABELS verilog)
endfunction()

set(fast --algorithm eta-t --product sparse)
tate3_tool_test(icarus verilog.sh icarus core --digit 4 --units 2 --pipeline 2 ${fast})
tate3_tool_test(default verilog.sh verilator core)
tate3_tool_test(d1 verilog.sh verilator core --digit 1 ${fast})
tate3_tool_test(random1 verilog.sh verilator random 1)
tate3_tool_test(multiplier verilog.sh icarus multiplier)
tate3_tool_test(multiplier_d97 verilog.sh icarus multiplier --digit 97 --method best)
tate3_tool_test(lsde verilog.sh icarus multiplier --circuit lsde)
tate3_tool_test(lsde_d97 verilog.sh icarus multiplier --circuit lsde --digit 97)
tate3_tool_test(fq6 verilog.sh icarus fq6 --digit 2)
tate3_tool_test(fq6_18 verilog.sh icarus fq6 --digit 1 --product 18 --circuit lsde)
tate3_tool_test(benches benches.sh)
tate3_tool_test(bus bus.sh)
tate3_tool_test(formal formal.sh)
tate3_tool_test(serial serial.sh)
tate3_tool_test(boards boards.sh)
if(TATE3_THOROUGH)
  foreach(seed 2 3)
    tate3_tool_test(random${seed} verilog.sh verilator random ${seed})
  endforeach()
  tate3_tool_test(d2x18 verilog.sh verilator core --digit 2 --units 18 --algorithm eta-t --product 18)
  tate3_tool_test(wide verilog.sh verilator core --digit 97 --algorithm eta-t --product merged --pipeline 6 --banks 6)
  tate3_tool_test(riscv riscv.sh)
  tate3_tool_test(bitstream bitstream.sh)
  set_tests_properties(verilog.bitstream PROPERTIES COST 120)
endif()
tate3_tool_test(system system.sh)
tate3_tool_test(synthesis synthesis.sh)
