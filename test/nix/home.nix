# Evaluates the module beside stand-ins for the options of home-manager that it uses.
{ module, nixpkgs, saver }:

let
  inherit (nixpkgs) lib;
  option = type: default: lib.mkOption { inherit type default; };
  tables = option (lib.types.attrsOf lib.types.anything) { };

  homeManager.options = {
    home.packages = option (lib.types.listOf lib.types.package) [ ];
    xdg.configFile = tables;
    systemd.user.services = tables;
    wayland.systemd.target = option lib.types.str "graphical-session.target";
  };

  evaluated = lib.evalModules {
    modules = [ homeManager module { programs = { inherit saver; }; } ];
    specialArgs.pkgs = nixpkgs.legacyPackages.${builtins.currentSystem};
  };
in
{
  inherit (evaluated.config.home) packages;
  inherit (evaluated.config.xdg) configFile;
  inherit (evaluated.config.systemd.user) services;
}
