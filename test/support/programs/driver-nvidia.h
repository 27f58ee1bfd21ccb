// The part of driver.c that follows NVIDIA's driver. Only the render thread reaches it.
#pragma once

enum { MOST_WINDOWS = 256, MOST_TEXTURES = 4096, PURGED_CONTEXT_RESET = 0x92BB };

// A resize takes effect at once on the current surface, and on any other only after its next swap.
static struct Window {
  struct wl_egl_window* native;
  EGLSurface surface;
  int width, height;
  bool isStale;
} windows[MOST_WINDOWS];
static unsigned windowCount;

static EGLSurface noteWindow(struct wl_egl_window* native, EGLSurface surface) {
  for (struct Window* it = windows; it < windows + MOST_WINDOWS; it++) {
    if (it->native == native || it->surface == surface) *it = (struct Window){0};
  }
  windows[windowCount++ % MOST_WINDOWS] = (struct Window){native, surface};
  return surface;
}

void wl_egl_window_resize(struct wl_egl_window* native, int width, int height, int dx, int dy) {
  for (struct Window* it = windows; it < windows + MOST_WINDOWS; it++) {
    if (it->native != native) continue;
    const bool changes = it->width != 0 && (it->width != width || it->height != height);
    it->isStale = (it->isStale || changes) && eglGetCurrentSurface(EGL_DRAW) != it->surface;
    it->width = width;
    it->height = height;
  }
  REAL(wl_egl_window_resize)(native, width, height, dx, dy);
}

static void noteSwap(EGLSurface surface) {
  for (struct Window* it = windows; it < windows + MOST_WINDOWS; it++) {
    if (it->surface != surface) continue;
    control->staleSwaps += it->isStale;
    it->isStale = false;
  }
}

// A purge wipes every texture that was drawn on, and is reported once, to a context that asked.
static _Thread_local bool asksOfPurges, isPurged, isDrawnOn[MOST_TEXTURES];

const char* eglQueryString(EGLDisplay display, EGLint name) {
  static _Thread_local char extended[8192];
  const char* text = REAL(eglQueryString)(display, name);
  if (name != EGL_EXTENSIONS || display == EGL_NO_DISPLAY || !text) return text;
  snprintf(extended, sizeof extended, "%s EGL_NV_robustness_video_memory_purge", text);
  return extended;
}

EGLContext eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext shared,
                            const EGLint* attributes) {
  EGLint known[32], *end = known;
  for (; *attributes != EGL_NONE; attributes += 2) {
    if (*attributes == EGL_GENERATE_RESET_ON_VIDEO_MEMORY_PURGE_NV) {
      asksOfPurges = attributes[1];
    } else {
      *end++ = attributes[0];
      *end++ = attributes[1];
    }
  }
  *end = EGL_NONE;
  return REAL(eglCreateContext)(display, config, shared, known);
}

void glFramebufferTexture2D(GLenum binding, GLenum attachment, GLenum target, GLuint texture, GLint level) {
  if (binding == GL_DRAW_FRAMEBUFFER && target == GL_TEXTURE_2D) isDrawnOn[texture % MOST_TEXTURES] = true;
  REAL(glFramebufferTexture2D)(binding, attachment, target, texture, level);
}

static void wipeTextures(void) {
  GLuint framebuffer;
  REAL(glGenFramebuffers)(1, &framebuffer);
  REAL(glBindFramebuffer)(GL_DRAW_FRAMEBUFFER, framebuffer);
  for (GLuint texture = 1; texture < MOST_TEXTURES; texture++) {
    if (!isDrawnOn[texture] || !glIsTexture(texture)) continue;
    REAL(glFramebufferTexture2D)(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glClearBufferfv(GL_COLOR, 0, (const GLfloat[]){0, 0, 0, 0});
  }
  REAL(glDeleteFramebuffers)(1, &framebuffer);
}

// The wipe comes here, since a draw's target is bound next in any case.
void glBindFramebuffer(GLenum binding, GLuint framebuffer) {
  if (binding == GL_DRAW_FRAMEBUFFER && atomic_exchange(&control->purge, 0)) {
    wipeTextures();
    isPurged = asksOfPurges;
  }
  REAL(glBindFramebuffer)(binding, framebuffer);
}

static GLenum purgeStatus(void) {
  const GLenum status = isPurged ? PURGED_CONTEXT_RESET : GL_NO_ERROR;
  isPurged = false;
  return status;
}
