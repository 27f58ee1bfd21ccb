{
  config,
  lib,
  pkgs,
  ...
}:

let
  cfg = config.programs.saver;
  toml = pkgs.formats.toml { };
  session = config.wayland.systemd.target;
in
{
  options.programs.saver = {
    enable = lib.mkEnableOption "saver, a Wayland screensaver";

    package = lib.mkOption {
      type = lib.types.package;
      # From the user's own nixpkgs, since the system's GPU driver may not load with another one's C library.
      default = pkgs.callPackage ./package.nix { };
      defaultText = lib.literalMD "saver, built with your `pkgs`";
      description = "The package to install.";
    };

    settings = lib.mkOption {
      inherit (toml) type;
      default = { };
      example = {
        general.shader = "cycle";
        idle.timeout = 600;
      };
      description = ''
        The content of {file}`$XDG_CONFIG_HOME/saver/config.toml`.
        If it is empty, that file is left for saver's own window to write.
      '';
    };

    idle.enable = lib.mkEnableOption "{command}`saver idle`, which starts the screensaver when the session is idle";
  };

  config = lib.mkIf cfg.enable {
    home.packages = [ cfg.package ];

    xdg.configFile."saver/config.toml" = lib.mkIf (cfg.settings != { }) {
      source = toml.generate "saver-config.toml" cfg.settings;
    };

    # As packaging/saver-idle.service. It follows the config by itself, so a change needs no restart.
    systemd.user.services.saver-idle = lib.mkIf cfg.idle.enable {
      Unit = {
        Description = "Start the saver screensaver when the session is idle";
        Documentation = "man:saver(1)";
        PartOf = [ session ];
        After = [ session ];
        ConditionEnvironment = "WAYLAND_DISPLAY";
        StartLimitIntervalSec = 60;
        StartLimitBurst = 5;
      };
      Service = {
        ExecStart = "${lib.getExe cfg.package} idle";
        Restart = "on-failure";
        RestartSec = 3;
      };
      Install.WantedBy = [ session ];
    };
  };
}
