// A library to preload. It says of each new variable whether the environment has room for it where it is.
// If it has not, it may move, and a thread that is reading it then reads freed memory.
#include <dlfcn.h>
#include <malloc.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int setenv(const char* name, const char* value, int overwrite) {
  // Until the first new variable, the list is on the stack, and is never freed.
  static bool is_on_heap = false;
  if (getenv(name) == NULL) {
    size_t count = 0;
    while (environ[count] != NULL) count++;
    const bool fits = is_on_heap && malloc_usable_size(environ) >= (count + 2) * sizeof(char*);
    dprintf(STDERR_FILENO, "%s %s\n", name, fits ? "fits" : "does not fit");
    is_on_heap = true;
  }
  int (*real)(const char*, const char*, int) = dlsym(RTLD_NEXT, "setenv");
  return real(name, value, overwrite);
}
