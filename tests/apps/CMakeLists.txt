set(scripts agreement failures help pairing readme)
if(TATE3_INSTALL)
  list(APPEND scripts package)
endif()
foreach(script IN LISTS scripts)
  add_test(NAME program.${script}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh $<TARGET_FILE:tate3_program>)
endforeach()
