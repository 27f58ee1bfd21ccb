# The guest's first process. It sets up devices and a seat, then becomes the agent.
export PATH=/opt/bin:/usr/sbin:/usr/bin
mkdir -p /dev/shm
for folder in /dev/shm /home /tmp; do mount -t tmpfs tmpfs $folder; done
modprobe -a virtio_console virtio_gpu virtio_input evdev uinput
/usr/lib/systemd/systemd-udevd --daemon
udevadm trigger --action=add --subsystem-match=input --subsystem-match=drm --subsystem-match=virtio-ports
udevadm settle
chmod a+rw /dev/dri/render* /dev/uinput
SEATD_VTBOUND=0 seatd -g video &
exec node /opt/guest/agent.cjs
