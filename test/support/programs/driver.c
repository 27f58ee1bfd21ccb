// Preloaded in front of EGL, GLES and the wall clock. It counts the driver's objects, fails on request, and
// keeps to the rules of NVIDIA's driver and to a smaller GPU's limit.
// The file named by DRIVER_CONTROL is shared with test/support/driver.ts.
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl32.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>
#include <wayland-egl.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

static struct Control {
  atomic_int objects;
  // How many more will fail.
  atomic_int failingSwaps;
  atomic_int failingAllocations;
  // Swaps fail until a new surface is made.
  atomic_int surfaceLost;
  atomic_int contextLost;
  // Swaps do nothing and succeed. Only the reset status tells.
  atomic_int quietlyReset;
  atomic_int wallClockSeconds;
  // Swaps that NVIDIA would have made at a window's old size.
  atomic_int staleSwaps;
  // Video memory is wiped before the next draw, which then sets this to 0.
  atomic_int purge;
  // The next swap sets this to 2, and waits until it is 0.
  atomic_int holdSwap;
  // If not 0, the longest side of a texture or a window.
  atomic_int largestTexture;
  atomic_int surfacelessDisplays;
  atomic_int waylandDisplays;
} unshared, *control = &unshared;

static _Thread_local EGLint eglError;
static _Thread_local GLenum glError;
static _Thread_local bool hasSwapped;

__attribute__((constructor)) static void share(void) {
  const int file = open(getenv("DRIVER_CONTROL"), O_RDWR);
  void* shared = mmap(NULL, sizeof unshared, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (shared == MAP_FAILED) abort();
  control = shared;
  close(file);
}

static bool takeOne(atomic_int* count) {
  if (*count <= 0) return false;
  --*count;
  return true;
}

EGLint eglGetError(void) {
  const EGLint error = eglError ? eglError : REAL(eglGetError)();
  eglError = 0;
  return error;
}

GLenum glGetError(void) {
  const GLenum error = control->contextLost ? GL_CONTEXT_LOST : glError ? glError : REAL(glGetError)();
  glError = 0;
  return error;
}

#include "driver-nvidia.h"

static GLenum resetStatus(void) { return control->quietlyReset ? GL_UNKNOWN_CONTEXT_RESET : purgeStatus(); }

EGLDisplay eglGetPlatformDisplay(EGLenum platform, void* native, const EGLAttrib* attributes) {
  ++*(native ? &control->waylandDisplays : &control->surfacelessDisplays);
  return REAL(eglGetPlatformDisplay)(platform, native, attributes);
}

void glGetIntegerv(GLenum name, GLint* value) {
  REAL(glGetIntegerv)(name, value);
  const bool isLimit = name == GL_MAX_TEXTURE_SIZE || name == GL_MAX_RENDERBUFFER_SIZE;
  if (isLimit && control->largestTexture) *value = control->largestTexture;
}

__eglMustCastToProperFunctionPointerType eglGetProcAddress(const char* name) {
  if (strstr(name, "glGetGraphicsResetStatus")) return (__eglMustCastToProperFunctionPointerType)resetStatus;
  return REAL(eglGetProcAddress)(name);
}

EGLBoolean eglSwapBuffers(EGLDisplay display, EGLSurface surface) {
  if (control->holdSwap) control->holdSwap = 2;
  while (control->holdSwap) usleep(1000);
  hasSwapped = true;
  noteSwap(surface);
  if (control->quietlyReset) return EGL_TRUE;
  if (control->surfaceLost || takeOne(&control->failingSwaps)) eglError = EGL_BAD_SURFACE;
  if (control->contextLost) eglError = EGL_CONTEXT_LOST;
  return eglError ? EGL_FALSE : REAL(eglSwapBuffers)(display, surface);
}

void glTexStorage2D(GLenum target, GLsizei levels, GLenum format, GLsizei width, GLsizei height) {
  const int largest = control->largestTexture;
  // A single failure is kept for the thread that draws frames, or a compile in the background could take it.
  if ((hasSwapped || control->failingAllocations > 1) && takeOne(&control->failingAllocations)) {
    glError = GL_OUT_OF_MEMORY;
  } else if (largest && (width > largest || height > largest)) {
    glError = GL_INVALID_VALUE;
  } else {
    REAL(glTexStorage2D)(target, levels, format, width, height);
  }
}

EGLSurface eglCreatePlatformWindowSurface(EGLDisplay display, EGLConfig config, void* window,
                                          const EGLAttrib* attributes) {
  control->surfaceLost = false;
  control->objects++;
  return noteWindow(window, REAL(eglCreatePlatformWindowSurface)(display, config, window, attributes));
}

EGLBoolean eglDestroySurface(EGLDisplay display, EGLSurface surface) {
  control->objects--;
  return REAL(eglDestroySurface)(display, surface);
}

GLuint glCreateProgram(void) {
  control->objects++;
  return REAL(glCreateProgram)();
}

GLuint glCreateShader(GLenum stage) {
  control->objects++;
  return REAL(glCreateShader)(stage);
}

#define COUNT_DELETION(kind)         \
  void glDelete##kind(GLuint name) { \
    control->objects--;              \
    REAL(glDelete##kind)(name);      \
  }
COUNT_DELETION(Program)
COUNT_DELETION(Shader)

// Samplers are left out: a context keeps one for each way of sampling, from its first use.
#define COUNT(kinds)                                         \
  void glGen##kinds(GLsizei count, GLuint* names) {          \
    control->objects += count;                               \
    REAL(glGen##kinds)(count, names);                        \
  }                                                          \
  void glDelete##kinds(GLsizei count, const GLuint* names) { \
    control->objects -= count;                               \
    REAL(glDelete##kinds)(count, names);                     \
  }
COUNT(Textures)
COUNT(Framebuffers)

// By system call, since these run before dlsym can.
int clock_gettime(clockid_t clock, struct timespec* time) {
  const int result = syscall(SYS_clock_gettime, clock, time);
  if (clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE) time->tv_sec += control->wallClockSeconds;
  return result;
}

int gettimeofday(struct timeval* time, void* zone) {
  const int result = syscall(SYS_gettimeofday, time, zone);
  time->tv_sec += control->wallClockSeconds;
  return result;
}
