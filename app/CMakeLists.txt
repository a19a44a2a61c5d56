file(GLOB command_sources CONFIGURE_DEPENDS command/*.cpp command/*.h)
add_executable(st26 ${command_sources})
target_link_libraries(st26 PRIVATE st26core)
