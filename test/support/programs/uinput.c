// Any input device, made with uinput. Its arguments are its name, and then its keys, axes and properties,
// each a list of codes with spaces between. Every axis goes from 0 to 255, but for the hats.
//
//   emit TYPE CODE VALUE     reports one event
//   jitter CODE VALUE        from now on, reports that axis about 200 times a second within 6 of the value
#include <fcntl.h>
#include <linux/uinput.h>
#include <poll.h>
#include <unistd.h>

#include "scripted.h"

static int device;

static void report(int type, int code, int value) {
  struct input_event events[] = {{.type = type, .code = code, .value = value}, {.type = EV_SYN}};
  if (write(device, events, sizeof events) < 0) fail("cannot write", "/dev/uinput");
}

static void add_key(int code) {
  ioctl(device, UI_SET_EVBIT, EV_KEY);
  ioctl(device, UI_SET_KEYBIT, code);
}

static void add_axis(int code) {
  const bool is_hat = code >= ABS_HAT0X && code <= ABS_HAT3Y;
  struct uinput_abs_setup axis = {code, {.minimum = is_hat ? -1 : 0, .maximum = is_hat ? 1 : 255}};
  ioctl(device, UI_SET_EVBIT, EV_ABS);
  ioctl(device, UI_ABS_SETUP, &axis);
}

static void add_property(int code) { ioctl(device, UI_SET_PROPBIT, code); }

static void add_each(char* codes, void (*add)(int)) {
  for (char* code = strtok(codes, " "); code; code = strtok(NULL, " ")) add(atoi(code));
}

int main(int count, char** arguments) {
  if (count != 5) fail("usage", "uinput NAME KEYS AXES PROPERTIES");
  open_pipes();
  device = open("/dev/uinput", O_WRONLY);
  add_each(arguments[2], add_key);
  add_each(arguments[3], add_axis);
  add_each(arguments[4], add_property);
  struct uinput_setup setup = {.id.bustype = BUS_VIRTUAL};
  snprintf(setup.name, sizeof setup.name, "%s", arguments[1]);
  ioctl(device, UI_DEV_SETUP, &setup);
  if (ioctl(device, UI_DEV_CREATE) < 0) fail("cannot make a device", "/dev/uinput");
  char folder[64];
  ioctl(device, UI_GET_SYSNAME(sizeof folder), folder);
  printf("/sys/class/input/%s\n", folder);

  int jitter_code = -1, jitter_value = 0;
  for (;;) {
    if (poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, jitter_code < 0 ? -1 : 5) == 0) {
      report(EV_ABS, jitter_code, jitter_value + rand() % 13 - 6);
      continue;
    }
    const char* command = next_command();
    int type, code, value;
    if (sscanf(command, "emit %d %d %d", &type, &code, &value) == 3) {
      report(type, code, value);
    } else if (sscanf(command, "jitter %d %d", &jitter_code, &jitter_value) != 2) {
      fail("unknown command", command);
    }
    puts("ok");
  }
}
