// A touch screen, made with uinput, for a compositor that reads real devices. "down" and "up" are a finger
// in its middle.
#include <fcntl.h>
#include <linux/uinput.h>
#include <unistd.h>

#include "scripted.h"

enum { SIDE = 1000 };

static int device;

static void emit(int type, int code, int value) {
  struct input_event event = {.type = type, .code = code, .value = value};
  if (write(device, &event, sizeof event) < 0) fail("cannot write", "/dev/uinput");
}

static void create_device(void) {
  device = open("/dev/uinput", O_WRONLY);
  ioctl(device, UI_SET_PROPBIT, INPUT_PROP_DIRECT);
  ioctl(device, UI_SET_EVBIT, EV_KEY);
  ioctl(device, UI_SET_KEYBIT, BTN_TOUCH);
  ioctl(device, UI_SET_EVBIT, EV_ABS);
  for (int axis = ABS_X; axis <= ABS_Y; axis++) {
    ioctl(device, UI_ABS_SETUP, &(struct uinput_abs_setup){.code = axis, .absinfo.maximum = SIDE});
  }
  ioctl(device, UI_DEV_SETUP, &(struct uinput_setup){.id.bustype = BUS_VIRTUAL, .name = "test-touch"});
  if (ioctl(device, UI_DEV_CREATE) < 0) fail("cannot make a device", "/dev/uinput");
}

int main(void) {
  open_pipes();
  create_device();
  for (;;) {
    const bool is_down = strcmp(next_command(), "down") == 0;
    for (int axis = ABS_X; axis <= ABS_Y; axis++) emit(EV_ABS, axis, SIDE / 2);
    emit(EV_KEY, BTN_TOUCH, is_down);
    emit(EV_SYN, SYN_REPORT, 0);
    puts("ok");
  }
}
