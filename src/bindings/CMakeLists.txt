# tate3_export_only(TARGET SYMBOLS): its host may have a GMP, an OpenSSL or a fmt of its own.
function(tate3_export_only target symbols)
  set(script ${CMAKE_CURRENT_BINARY_DIR}/exports.map)
  file(CONFIGURE OUTPUT ${script} CONTENT "{ global: ${symbols}; local: *; };\n")
  target_link_options(${target} PRIVATE
    "LINKER:$<IF:$<PLATFORM_ID:Darwin>,-exported_symbol$<COMMA>_${symbols},--version-script=${script}>")
endfunction()

if(TATE3_C)
  add_subdirectory(c)
endif()
if(TATE3_PYTHON)
  add_subdirectory(python)
endif()
if(TATE3_INSTALL)
  install(FILES example_cocotb.py DESTINATION ${CMAKE_INSTALL_DATADIR}/tate3)
endif()
