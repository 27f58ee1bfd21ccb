{ lib, system }:

let
  # From store.ts: for each package, the path of each of its files on this machine.
  host = builtins.fromJSON (builtins.getEnv "SAVER_NIX_HOST");

  # Without the exit, bash would become the last command, and Nix kills a builder that closes its output.
  shell = name: attributes: script:
    derivation (attributes // {
      inherit name system;
      builder = host.stdenv."bin/bash";
      args = [ "-euo" "pipefail" "-c" "${script}\nexit" ];
    });

  # nixpkgs rewrites the first line of a script such as npm, since a build has no /usr/bin/env.
  link = target:
    if lib.hasSuffix ".js" target
    then "${host.stdenv."bin/install"} ${builtins.toFile "script" "#!/bin/sh\nexec node ${target} \"$@\""}"
    else "${host.stdenv."bin/ln"} -s ${target}";

  links = name: files:
    shell name { } (lib.concatLines (lib.mapAttrsToList (path: target: ''
      ${host.stdenv."bin/mkdir"} -p $out/${dirOf path}
      ${link target} $out/${path}
    '') files));

  linked = lib.mapAttrs links host;

  run = name: attributes:
    shell name (attributes // {
      PATH = lib.makeBinPath ([ linked.stdenv ] ++ attributes.nativeBuildInputs);
      PKG_CONFIG_LIBDIR = lib.makeSearchPath "lib/pkgconfig" (attributes.buildInputs or [ ]);
      # nixpkgs' pkg-config does not follow Requires.private.
      PKG_CONFIG_MAXIMUM_TRAVERSE_DEPTH = 2;
    });

  pkgs = linked // {
    inherit lib;
    callPackage = lib.callPackageWith pkgs;

    runCommand = name: attributes:
      run name (attributes // { NODE_EXTRA_CA_CERTS = "${linked.cacert}/ca-bundle.crt"; });

    stdenv = {
      hostPlatform = lib.systems.elaborate system;
      # The phases that CMake's setup hook gives a package. There is no fixup.
      mkDerivation = { meta, ... }@attributes:
        run "${attributes.pname}-${attributes.version}" (removeAttrs attributes [ "meta" ]) ''
          cp -r "$src" source && chmod -R u+w source && cd source
          eval "$postPatch"
          eval "$preConfigure"
          mkdir build && cd build
          cmake .. -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$out" $cmakeFlags
          make -j "$NIX_BUILD_CORES"
          make install
        '' // { meta = builtins.deepSeq meta meta; };
    };

    # It gives the value back, for a test to write.
    formats.toml = { }: {
      type = lib.types.attrsOf lib.types.anything;
      generate = name: value: value;
    };
  };
in
pkgs
