<?xml version="1.0" encoding="UTF-8"?>
<!-- Wire format only, with that of ext-image-capture-source-v1: wayland-protocols has neither before 1.37.
     A message's position is its opcode, so those that saver never sends stay. -->
<protocol name="ext_image_copy_capture_v1">
  <interface name="ext_image_capture_source_v1" version="1">
    <request name="destroy" type="destructor"/>
  </interface>
  <interface name="ext_output_image_capture_source_manager_v1" version="1">
    <request name="create_source">
      <arg name="id" type="new_id" interface="ext_image_capture_source_v1"/>
      <arg name="output" type="object" interface="wl_output"/>
    </request>
    <request name="destroy" type="destructor"/>
  </interface>
  <interface name="ext_image_copy_capture_manager_v1" version="1">
    <request name="create_session">
      <arg name="id" type="new_id" interface="ext_image_copy_capture_session_v1"/>
      <arg name="of" type="object" interface="ext_image_capture_source_v1"/>
      <arg name="with_cursor" type="uint"/>
    </request>
    <request name="create_pointer_cursor_session"/>
    <request name="destroy" type="destructor"/>
  </interface>
  <interface name="ext_image_copy_capture_session_v1" version="1">
    <request name="create_frame">
      <arg name="id" type="new_id" interface="ext_image_copy_capture_frame_v1"/>
    </request>
    <request name="destroy" type="destructor"/>
    <event name="buffer_size">
      <arg name="width" type="uint"/>
      <arg name="height" type="uint"/>
    </event>
    <event name="shm_format"><arg name="code" type="uint"/></event>
    <event name="dmabuf_device"><arg name="number" type="array"/></event>
    <event name="dmabuf_format">
      <arg name="code" type="uint"/>
      <arg name="modifiers" type="array"/>
    </event>
    <event name="done"/>
    <event name="stopped"/>
  </interface>
  <interface name="ext_image_copy_capture_frame_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="attach_buffer"><arg name="into" type="object" interface="wl_buffer"/></request>
    <request name="damage_buffer">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>
    <request name="capture"/>
    <event name="transform"><arg name="applied" type="uint"/></event>
    <event name="damage">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </event>
    <event name="presentation_time">
      <arg name="seconds_high" type="uint"/>
      <arg name="seconds_low" type="uint"/>
      <arg name="nanoseconds" type="uint"/>
    </event>
    <event name="ready"/>
    <event name="failed"><arg name="why" type="uint"/></event>
  </interface>
</protocol>
