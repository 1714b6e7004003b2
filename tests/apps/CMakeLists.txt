function(tate3_program_test name)
  add_test(NAME program.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh $<TARGET_FILE:tate3_program>)
endfunction()

foreach(name agreement failures help pairing readme safety)
  tate3_program_test(${name})
endforeach()
foreach(name folder port rows run)
  tate3_pytest(program.${name} test_${name}.py)
endforeach()
# Both run whole sweeps, which under the sanitizers take minutes and show nothing new.
set_tests_properties(program.help program.readme PROPERTIES LABELS long)

if(TATE3_INSTALL AND TATE3_THOROUGH)
  tate3_program_test(package)
  set_tests_properties(program.package PROPERTIES COST 100)  # long, so it starts early
endif()
