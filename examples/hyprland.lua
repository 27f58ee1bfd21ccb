-- For ~/.config/hypr/hyprland.lua. hypridle starts and stops saver: see hypridle.conf.
hl.on("hyprland.start", function()
  hl.exec_cmd("hypridle")
end)

-- Start it by hand, once the key is released.
hl.bind("SUPER + SHIFT + S", hl.dsp.exec_cmd("saver"), { release = true })

-- saver fades in and out by itself, so Hyprland's own layer animation is best off.
hl.layer_rule({ match = { namespace = "^saver$" }, no_anim = true })

-- With over_lock = true in saver's config, this lets it show above the locker.
hl.layer_rule({ match = { namespace = "^saver-lock$" }, above_lock = 2, no_anim = true })
