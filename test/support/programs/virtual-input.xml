<?xml version="1.0" encoding="UTF-8"?>
<!-- Wire format only. A message's position is its opcode, so unused ones before a used one stay. -->
<protocol name="virtual_input">
  <interface name="zwp_virtual_keyboard_manager_v1" version="1">
    <request name="create">
      <arg name="seat" type="object" interface="wl_seat"/>
      <arg name="id" type="new_id" interface="zwp_virtual_keyboard_v1"/>
    </request>
  </interface>
  <interface name="zwp_virtual_keyboard_v1" version="1">
    <request name="keymap">
      <arg name="format" type="uint"/><arg name="fd" type="fd"/><arg name="bytes" type="uint"/>
    </request>
    <request name="key">
      <arg name="ms" type="uint"/><arg name="code" type="uint"/><arg name="down" type="uint"/>
    </request>
    <request name="modifiers">
      <arg name="held" type="uint"/><arg name="latched" type="uint"/>
      <arg name="locked" type="uint"/><arg name="layout" type="uint"/>
    </request>
  </interface>
  <interface name="zwlr_virtual_pointer_manager_v1" version="1">
    <request name="create">
      <arg name="seat" type="object" interface="wl_seat"/>
      <arg name="id" type="new_id" interface="zwlr_virtual_pointer_v1"/>
    </request>
  </interface>
  <interface name="zwlr_virtual_pointer_v1" version="1">
    <request name="move_by">
      <arg name="ms" type="uint"/><arg name="dx" type="fixed"/><arg name="dy" type="fixed"/>
    </request>
    <request name="move_to">
      <arg name="ms" type="uint"/><arg name="x" type="uint"/><arg name="y" type="uint"/>
      <arg name="width" type="uint"/><arg name="height" type="uint"/>
    </request>
    <request name="button">
      <arg name="ms" type="uint"/><arg name="code" type="uint"/><arg name="down" type="uint"/>
    </request>
    <request name="scroll">
      <arg name="ms" type="uint"/><arg name="axis" type="uint"/><arg name="distance" type="fixed"/>
    </request>
    <request name="frame"/>
    <request name="scroll_source"><arg name="source" type="uint"/></request>
    <request name="scroll_stop"><arg name="ms" type="uint"/><arg name="axis" type="uint"/></request>
    <request name="scroll_notches">
      <arg name="ms" type="uint"/><arg name="axis" type="uint"/>
      <arg name="distance" type="fixed"/><arg name="notches" type="int"/>
    </request>
  </interface>
</protocol>
