// Verilator's runtime as one unit, made fit to live inside another program: it never ends the
// process, and never writes to the standard output.
#include <unistd.h>

#include <cstdio>
#include <fstream>
#include <string>

#include "runtime.h"

static std::string find_file(const char* name) {
  const char* folder = dispsim::shim::source_folder;
  const std::string beside = folder != nullptr ? folder + ("/" + std::string(name)) : "";
  return access(beside.c_str(), F_OK) == 0 ? beside : name;
}

#define fopen(name, mode) fopen(find_file(name).c_str(), mode)
#undef stdout
#define stdout stderr
#define VL_PRINTF(...) std::fprintf(stderr, __VA_ARGS__)
#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL

#include <verilated.cpp>
#include <verilated_threads.cpp>
#include <verilated_vcd_c.cpp>
#if VM_COVERAGE
#include <verilated_cov.cpp>
#endif

void vl_fatal(const char* filename, int linenum, const char* /*hier*/, const char* msg) {
  const bool placed = filename != nullptr && filename[0] != '\0';
  throw dispsim::shim::Stopped((placed ? filename + (":" + std::to_string(linenum)) + ": " : "") +
                               msg);
}

void vl_finish(const char* filename, int linenum, const char* hier) {
  vl_fatal(filename, linenum, hier, "it called $finish");
}

void vl_stop(const char* filename, int linenum, const char* hier) {
  vl_fatal(filename, linenum, hier, "it called $stop, $error or $fatal");
}
