// What every test program shares: it takes one command a line on stdin and answers each with "ok".
// Any other line that it prints is an event.
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static inline _Noreturn void fail(const char* what, const char* detail) {
  fprintf(stderr, "%s: %s\n", what, detail);
  exit(1);
}

static inline uint32_t now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint32_t)(now.tv_sec * 1000 + now.tv_nsec / 1000000);
}

// Unbuffered input, so that poll() sees every command that has not been read.
static inline void open_pipes(void) {
  setvbuf(stdin, NULL, _IONBF, 0);
  setvbuf(stdout, NULL, _IOLBF, 0);
}

static inline const char* next_command(void) {
  static char line[256];
  if (!fgets(line, sizeof line, stdin)) exit(0);
  line[strcspn(line, "\n")] = '\0';
  return line;
}
