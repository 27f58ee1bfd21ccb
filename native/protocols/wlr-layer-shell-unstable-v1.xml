<?xml version="1.0" encoding="UTF-8"?>
<!-- Wire format only. A message's position is its opcode, so those that saver never sends stay. -->
<protocol name="wlr_layer_shell_unstable_v1">
  <interface name="zwlr_layer_shell_v1" version="3">
    <request name="get_layer_surface">
      <arg name="id" type="new_id" interface="zwlr_layer_surface_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
      <arg name="output" type="object" interface="wl_output" allow-null="true"/>
      <arg name="layer" type="uint"/>
      <arg name="scope" type="string"/>
    </request>
    <request name="destroy" type="destructor" since="3"/>
    <enum name="layer">
      <entry name="background" value="0"/>
      <entry name="bottom" value="1"/>
      <entry name="overlay" value="3"/>
    </enum>
  </interface>
  <interface name="zwlr_layer_surface_v1" version="3">
    <request name="set_size">
      <arg name="width" type="uint"/>
      <arg name="height" type="uint"/>
    </request>
    <request name="set_anchor"><arg name="edges" type="uint"/></request>
    <request name="set_exclusive_zone"><arg name="zone" type="int"/></request>
    <request name="set_margin">
      <arg name="top" type="int"/>
      <arg name="right" type="int"/>
      <arg name="bottom" type="int"/>
      <arg name="left" type="int"/>
    </request>
    <request name="set_keyboard_interactivity"><arg name="mode" type="uint"/></request>
    <request name="get_popup"/>
    <request name="ack_configure"><arg name="serial" type="uint"/></request>
    <request name="destroy" type="destructor"/>
    <event name="configure">
      <arg name="serial" type="uint"/>
      <arg name="width" type="uint"/>
      <arg name="height" type="uint"/>
    </event>
    <event name="closed"/>
    <request name="set_layer" since="2"><arg name="layer" type="uint"/></request>
    <enum name="anchor">
      <entry name="top_left" value="5"/>
      <entry name="all" value="15"/>
    </enum>
    <enum name="keyboard">
      <entry name="none" value="0"/>
      <entry name="exclusive" value="1"/>
    </enum>
  </interface>
</protocol>
