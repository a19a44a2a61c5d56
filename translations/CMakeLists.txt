find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

# The translations are built into the core, so the command and the window both carry them.
file(GLOB sources CONFIGURE_DEPENDS st26_*.ts)
set_source_files_properties(${sources} PROPERTIES OUTPUT_LOCATION ${CMAKE_CURRENT_BINARY_DIR})
qt_add_translation(compiled ${sources} OPTIONS -silent)
add_library(st26translations STATIC ${compiled})
set_target_properties(st26translations PROPERTIES LINKER_LANGUAGE CXX)
qt_add_resources(st26translations translations PREFIX "/translations" BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
target_link_libraries(st26core PUBLIC st26translations)
