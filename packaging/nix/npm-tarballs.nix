# What `npm ci --omit=dev` would fetch, as a set from each package's folder to its tarball.
# nixpkgs' npm helpers need a URL for each, and the lockfile has none. So npm fetches each, and Nix checks its hash.
{
  lib,
  stdenv,
  runCommand,
  cacert,
  nodejs,
}:

let
  host = {
    os = "linux";
    cpu = stdenv.hostPlatform.node.arch;
    libc = "glibc";
  };

  suitsHost = package: field: !(package ? ${field}) || lib.elem host.${field} package.${field};

  isNeeded =
    folder: package:
    folder != "" && !(package.dev or false) && lib.all (suitsHost package) (lib.attrNames host);

  fetch =
    folder: package:
    let
      name = package.name or (lib.last (lib.splitString "node_modules/" folder));
    in
    runCommand "${baseNameOf name}-${package.version}.tgz"
      {
        nativeBuildInputs = [
          cacert
          nodejs
        ];
        outputHash = package.integrity;
        outputHashMode = "flat";
        impureEnvVars = lib.fetchers.proxyImpureEnvVars ++ [ "npm_config_registry" ];
      }
      ''
        HOME="$TMPDIR" npm pack --loglevel=error --no-progress --no-update-notifier ${lib.escapeShellArg "${name}@${package.version}"}
        mv ./*.tgz "$out"
      '';
in
lib.mapAttrs fetch (lib.filterAttrs isNeeded (lib.importJSON ../../package-lock.json).packages)
