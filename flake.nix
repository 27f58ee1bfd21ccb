{
  description = "A Wayland screensaver that covers every monitor with a live GLSL shader";

  inputs.nixpkgs.url = "github:NixOS/nixpkgs/nixos-unstable";

  outputs =
    { self, nixpkgs }:
    {
      packages = nixpkgs.lib.genAttrs [ "x86_64-linux" "aarch64-linux" ] (system: {
        saver = nixpkgs.legacyPackages.${system}.callPackage ./packaging/nix/package.nix { };
        default = self.packages.${system}.saver;
      });

      overlays.default = final: prev: { saver = final.callPackage ./packaging/nix/package.nix { }; };

      homeModules.default = import ./packaging/nix/home-manager.nix;
    };
}
