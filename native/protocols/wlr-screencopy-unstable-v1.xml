<?xml version="1.0" encoding="UTF-8"?>
<!-- Wire format only. A message's position is its opcode, so those that saver never sends stay. -->
<protocol name="wlr_screencopy_unstable_v1">
  <interface name="zwlr_screencopy_manager_v1" version="1">
    <request name="capture_output">
      <arg name="id" type="new_id" interface="zwlr_screencopy_frame_v1"/>
      <arg name="with_cursor" type="int"/>
      <arg name="output" type="object" interface="wl_output"/>
    </request>
    <request name="capture_output_region">
      <arg name="id" type="new_id" interface="zwlr_screencopy_frame_v1"/>
      <arg name="with_cursor" type="int"/>
      <arg name="output" type="object" interface="wl_output"/>
      <arg name="left" type="int"/>
      <arg name="top" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>
    <request name="destroy" type="destructor"/>
  </interface>
  <interface name="zwlr_screencopy_frame_v1" version="1">
    <request name="copy"><arg name="into" type="object" interface="wl_buffer"/></request>
    <request name="destroy" type="destructor"/>
    <event name="buffer">
      <arg name="format" type="uint"/>
      <arg name="width" type="uint"/>
      <arg name="height" type="uint"/>
      <arg name="stride" type="uint"/>
    </event>
    <event name="flags"><arg name="bits" type="uint"/></event>
    <event name="ready">
      <arg name="seconds_high" type="uint"/>
      <arg name="seconds_low" type="uint"/>
      <arg name="nanoseconds" type="uint"/>
    </event>
    <event name="failed"/>
    <enum name="flag">
      <entry name="bottom_up" value="1"/>
    </enum>
  </interface>
</protocol>
