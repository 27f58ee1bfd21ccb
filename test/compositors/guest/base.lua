-- A plain desktop of the tests' wallpaper colour, with no effects, cursor or dialogs.
for index, name in ipairs({ "Virtual-1", "Virtual-2" }) do
  hl.monitor({ output = name, mode = "640x360", position = 640 * (index - 1) .. "x0", scale = 1 })
end
hl.config({
  general = { gaps_in = 0, gaps_out = 40, border_size = 0 },
  animations = { enabled = false },
  decoration = { blur = { enabled = false }, shadow = { enabled = false } },
  cursor = { invisible = true },
  input = { accel_profile = "flat", touchdevice = { output = "Virtual-1" } },
  misc = {
    background_color = "rgb(204060)",
    disable_hyprland_logo = true,
    disable_splash_rendering = true,
    disable_hyprland_guiutils_check = true,
    disable_watchdog_warning = true,
    disable_autoreload = true,
    enable_anr_dialog = false,
  },
  ecosystem = { no_update_news = true, no_donation_nag = true },
  xwayland = { enabled = false },
})
