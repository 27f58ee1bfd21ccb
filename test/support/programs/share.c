// A FUSE file system that shows a folder read-only, and can stop answering as a network share does.
// Usage: share FOLDER MOUNT_POINT. The commands are "hang", "hang opens" and "answer".
// It prints "waiting PATH" for each request that it holds. The kernel cannot kill a thread that waits for
// one.
#define FUSE_USE_VERSION 31
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fuse.h>
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

#include "scripted.h"

// HANG_OPENS stands for a dead share whose attributes the kernel still has in its cache.
enum Mode { ANSWER, HANG_OPENS, HANG };
static _Atomic enum Mode mode = ANSWER;
static int folder;

// Waits while the mode is at least `limit`, then gives the path relative to the folder.
static const char* admit(const char* path, enum Mode limit) {
  if (mode >= limit) printf("waiting %s\n", path);
  while (mode >= limit) usleep(10000);
  return path[1] ? path + 1 : ".";
}

static void* on_init(struct fuse_conn_info* connection, struct fuse_config* config) {
  config->entry_timeout = config->attr_timeout = 0;
  config->use_ino = config->direct_io = 1;
  return NULL;
}

static int on_getattr(const char* path, struct stat* stats, struct fuse_file_info* info) {
  return fstatat(folder, admit(path, HANG), stats, AT_SYMLINK_NOFOLLOW) < 0 ? -errno : 0;
}

static int on_open(const char* path, struct fuse_file_info* info) {
  const int file = openat(folder, admit(path, HANG_OPENS), O_RDONLY);
  info->fh = file;
  return file < 0 ? -errno : 0;
}

static int on_read(const char* path, char* bytes, size_t size, off_t offset, struct fuse_file_info* info) {
  const ssize_t count = pread((int)info->fh, bytes, size, offset);
  return count < 0 ? -errno : (int)count;
}

static int on_readdir(const char* path, void* list, fuse_fill_dir_t add, off_t offset,
                      struct fuse_file_info* info, enum fuse_readdir_flags flags) {
  DIR* entries = fdopendir(openat((int)info->fh, ".", O_RDONLY));
  if (!entries) return -errno;
  for (const struct dirent* entry; (entry = readdir(entries));)
    add(list, entry->d_name, &(struct stat){.st_ino = entry->d_ino}, 0, 0);
  return closedir(entries);
}

static int on_release(const char* path, struct fuse_file_info* info) { return close((int)info->fh); }

static void* serve(void* fuse) {
  fuse_loop_mt(fuse, 0);
  return NULL;
}

int main(int count, char** words) {
  static const struct fuse_operations operations = {
      .init = on_init,
      .getattr = on_getattr,
      .open = on_open,
      .read = on_read,
      .release = on_release,
      .opendir = on_open,
      .readdir = on_readdir,
      .releasedir = on_release,
  };
  if (count != 3) fail("usage", "share FOLDER MOUNT_POINT");
  open_pipes();
  folder = open(words[1], O_RDONLY | O_CLOEXEC);
  // With auto_unmount, fusermount3 mounts it, which needs no root, and unmounts it if the tests are killed.
  char* options[] = {words[0], "-o", "ro,auto_unmount"};
  struct fuse_args arguments = FUSE_ARGS_INIT(3, options);
  struct fuse* fuse = fuse_new(&arguments, &operations, sizeof operations, NULL);
  if (!fuse || fuse_mount(fuse, words[2]) != 0) fail("cannot mount a FUSE file system", words[2]);
  pthread_t thread;
  pthread_create(&thread, NULL, serve, fuse);
  for (;;) {
    const char* command = next_command();
    if (!strcmp(command, "hang"))
      mode = HANG;
    else if (!strcmp(command, "hang opens"))
      mode = HANG_OPENS;
    else if (!strcmp(command, "answer"))
      mode = ANSWER;
    else
      fail("unknown command", command);
    puts("ok");
  }
}
