// Preloaded into a program, this prints how many bytes it asked glibc's malloc for.
#include <malloc.h>
#include <stdio.h>

void *__libc_malloc(size_t size);
void *__libc_realloc(void *block, size_t size);

static size_t total;

void *malloc(size_t size) {
  total += size;
  return __libc_malloc(size);
}

void *realloc(void *block, size_t size) {
  size_t had = malloc_usable_size(block);
  if (size > had) total += size - had;
  return __libc_realloc(block, size);
}

__attribute__((destructor)) static void report(void) { fprintf(stderr, "allocated=%zu\n", total); }
