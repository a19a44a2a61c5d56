file(GLOB command_sources CONFIGURE_DEPENDS command/*.cpp command/*.h)
add_executable(st26 ${command_sources})
target_link_libraries(st26 PRIVATE st26core)

add_executable(st26-editor WIN32 MACOSX_BUNDLE editor/main.cpp)
target_link_libraries(st26-editor PRIVATE st26ui)
