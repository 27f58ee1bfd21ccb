// The floor: the least that a client can do to draw a fragment shader over every output, 30 times a second.
// Usage: floor SHADER.frag
#include <EGL/egl.h>
#include <GLES3/gl3.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wayland-client.h>
#include <wayland-egl.h>
#include <wlr-layer-shell-unstable-v1.h>

enum { kMaxScreens = 8, kFps = 30 };

struct Screen {
  struct wl_output* output;
  struct wl_surface* surface;
  EGLSurface egl;
  int width, height;
  bool awaitingCallback;
};

struct Desktop {
  struct wl_compositor* compositor;
  struct zwlr_layer_shell_v1* shell;
  struct Screen screens[kMaxScreens];
  int count;
};

static void require(bool holds, const char* what) {
  if (holds) return;
  fprintf(stderr, "floor: cannot %s\n", what);
  exit(1);
}

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec * 1e-9;
}

static void onGlobal(void* data, struct wl_registry* registry, uint32_t id, const char* name,
                     uint32_t version) {
  struct Desktop* desktop = data;
  if (strcmp(name, wl_compositor_interface.name) == 0) {
    desktop->compositor = wl_registry_bind(registry, id, &wl_compositor_interface, 4);
  } else if (strcmp(name, zwlr_layer_shell_v1_interface.name) == 0) {
    desktop->shell = wl_registry_bind(registry, id, &zwlr_layer_shell_v1_interface, 1);
  } else if (strcmp(name, wl_output_interface.name) == 0 && desktop->count < kMaxScreens) {
    desktop->screens[desktop->count++].output = wl_registry_bind(registry, id, &wl_output_interface, 1);
  }
}

static void onGlobalRemove(void* data, struct wl_registry* registry, uint32_t id) {}

static void onConfigure(void* data, struct zwlr_layer_surface_v1* layer, uint32_t serial, uint32_t width,
                        uint32_t height) {
  struct Screen* screen = data;
  screen->width = width;
  screen->height = height;
  zwlr_layer_surface_v1_ack_configure(layer, serial);
}

static void onClosed(void* data, struct zwlr_layer_surface_v1* layer) { exit(0); }

static void onFrame(void* data, struct wl_callback* callback, uint32_t time) {
  ((struct Screen*)data)->awaitingCallback = false;
  wl_callback_destroy(callback);
}

static void cover(struct Desktop* desktop, struct Screen* screen) {
  static const struct zwlr_layer_surface_v1_listener listener = {onConfigure, onClosed};
  screen->surface = wl_compositor_create_surface(desktop->compositor);
  struct zwlr_layer_surface_v1* layer = zwlr_layer_shell_v1_get_layer_surface(
      desktop->shell, screen->surface, screen->output, ZWLR_LAYER_SHELL_V1_LAYER_OVERLAY, "floor");
  zwlr_layer_surface_v1_add_listener(layer, &listener, screen);
  zwlr_layer_surface_v1_set_anchor(layer, ZWLR_LAYER_SURFACE_V1_ANCHOR_ALL);
  wl_surface_commit(screen->surface);
}

static void attachShader(GLuint program, GLenum stage, const char* source) {
  GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &source, NULL);
  glCompileShader(shader);
  glAttachShader(program, shader);
}

static GLuint useProgram(const char* path) {
  static char fragment[1 << 16];
  FILE* file = fopen(path, "r");
  require(file && fread(fragment, 1, sizeof fragment - 1, file) > 0, "read the shader");
  fclose(file);
  GLuint program = glCreateProgram();
  attachShader(
      program, GL_VERTEX_SHADER,
      "#version 320 es\n"
      "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }");
  attachShader(program, GL_FRAGMENT_SHADER, fragment);
  glLinkProgram(program);
  glUseProgram(program);
  require(glGetError() == GL_NO_ERROR, "compile the shader");
  return program;
}

static void dispatchUntil(struct wl_display* display, double deadline) {
  struct pollfd socket = {wl_display_get_fd(display), POLLIN, 0};
  do {
    while (wl_display_prepare_read(display) != 0) wl_display_dispatch_pending(display);
    wl_display_flush(display);
    const double wait = deadline - seconds();
    if (poll(&socket, 1, wait > 0 ? (int)(1000 * wait) + 1 : 0) > 0) {
      require(wl_display_read_events(display) == 0, "read from the compositor");
    } else {
      wl_display_cancel_read(display);
    }
    wl_display_dispatch_pending(display);
  } while (seconds() < deadline);
}

int main(int argc, char** argv) {
  static const struct wl_registry_listener registryListener = {onGlobal, onGlobalRemove};
  static const struct wl_callback_listener frameListener = {onFrame};
  struct Desktop desktop = {0};
  struct wl_display* display = wl_display_connect(NULL);
  require(argc == 2 && display, "start without a shader and a display");
  wl_registry_add_listener(wl_display_get_registry(display), &registryListener, &desktop);
  wl_display_roundtrip(display);
  require(desktop.compositor && desktop.shell, "find layer-shell");
  for (int i = 0; i < desktop.count; i++) cover(&desktop, &desktop.screens[i]);
  wl_display_roundtrip(display);

  const EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_ALPHA_SIZE, 8, EGL_NONE};
  const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};
  EGLDisplay egl = eglGetDisplay(display);
  EGLConfig config;
  EGLint found = 0;
  require(eglInitialize(egl, NULL, NULL) && eglChooseConfig(egl, wanted, &config, 1, &found) && found,
          "start EGL");
  EGLContext context = eglCreateContext(egl, config, EGL_NO_CONTEXT, version);
  for (struct Screen* screen = desktop.screens; screen < desktop.screens + desktop.count; screen++) {
    struct wl_egl_window* window = wl_egl_window_create(screen->surface, screen->width, screen->height);
    screen->egl = eglCreatePlatformWindowSurface(egl, config, window, NULL);
    require(eglMakeCurrent(egl, screen->egl, screen->egl, context) && eglSwapInterval(egl, 0),
            "use a surface");
  }

  const GLuint program = useProgram(argv[1]);
  const GLint time = glGetUniformLocation(program, "u_time");
  const GLint resolution = glGetUniformLocation(program, "u_resolution");
  for (const double start = seconds();;) {
    const double now = seconds() - start;
    for (struct Screen* screen = desktop.screens; screen < desktop.screens + desktop.count; screen++) {
      if (screen->awaitingCallback) continue;
      if (desktop.count > 1) eglMakeCurrent(egl, screen->egl, screen->egl, context);
      glViewport(0, 0, screen->width, screen->height);
      glUniform1f(time, now);
      glUniform2f(resolution, screen->width, screen->height);
      glDrawArrays(GL_TRIANGLES, 0, 3);
      wl_callback_add_listener(wl_surface_frame(screen->surface), &frameListener, screen);
      screen->awaitingCallback = true;
      require(eglSwapBuffers(egl, screen->egl), "present a frame");
    }
    dispatchUntil(display, start + (int)(now * kFps + 1) / (double)kFps);
  }
}
