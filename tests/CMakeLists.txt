find_package(Qt6 REQUIRED COMPONENTS Test)
find_program(ST26_PYTHON python3 HINTS /usr/bin REQUIRED)

# Tests compile several times faster without optimisation, and spend their time in the libraries.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(st26testing STATIC ${support})
target_link_libraries(st26testing PUBLIC st26core Qt6::Test)
target_compile_definitions(st26testing PRIVATE ST26_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ST26_PYTHON="${ST26_PYTHON}")

# One executable for a folder, and one ctest entry for each NAME_test.cpp in it.
function(st26_add_suites folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(st26-${folder}-tests ${sources})
    set_target_properties(st26-${folder}-tests PROPERTIES AUTOMOC ON)
    target_link_libraries(st26-${folder}-tests PRIVATE st26testing ${ARGN})
    target_precompile_headers(st26-${folder}-tests PRIVATE <QTest> <random>)
    add_dependencies(st26-${folder}-tests st26)
    foreach(source ${sources})
        if(source MATCHES "([a-z0-9_]+)_test\\.cpp$")
            add_test(NAME ${folder}/${CMAKE_MATCH_1} COMMAND st26-${folder}-tests ${CMAKE_MATCH_1})
            set_tests_properties(${folder}/${CMAKE_MATCH_1} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900
                                 ENVIRONMENT "LC_ALL=C.UTF-8;LANGUAGE=en")
        endif()
    endforeach()
endfunction()

st26_add_suites(core)
