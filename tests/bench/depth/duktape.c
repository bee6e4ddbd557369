// Runs a text in a fresh Duktape heap, which can reach no file. Its work and memory are limited.
#include <stdlib.h>

#include "duktape.h"

static long checks;
static size_t allocated;

// Duktape calls it now and then, as the benchmark sets DUK_USE_EXEC_TIMEOUT_CHECK to it.
int has_run_long(void* unused) { return (void)unused, ++checks > 2; }

static void* reallocate(void* unused, void* memory, size_t bytes) {
  (void)unused;
  return (allocated += bytes) > 20000000 ? NULL : realloc(memory, bytes);
}
static void* allocate(void* unused, size_t bytes) { return reallocate(unused, NULL, bytes); }
static void release(void* unused, void* memory) { (void)unused, free(memory); }

static int runs_with_no_error(char* text) {
  checks = 0;
  allocated = 0;
  duk_context* context = duk_create_heap(allocate, reallocate, release, NULL, NULL);
  const int is_clean = duk_peval_string(context, text) == 0;
  duk_destroy_heap(context);
  return is_clean;
}

#include "each_file.h"
