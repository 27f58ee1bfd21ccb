# Stands in for nixpkgs: its real library, and packages that are this machine's programs.
{
  outputs =
    { self }:
    let
      lib = import "${builtins.getEnv "NIXPKGS_LIB"}/lib";
    in
    {
      inherit lib;
      legacyPackages = lib.genAttrs lib.systems.flakeExposed (system: import ./packages.nix { inherit lib system; });
    };
}
