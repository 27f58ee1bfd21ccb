{
  lib,
  stdenv,
  runCommand,
  cacert,
  cmake,
  nodejs,
  pkg-config,
  wayland-scanner,
  libGL,
  libxkbcommon,
  wayland,
  wayland-protocols,
  ffmpeg-headless,
  gitMinimal,
  libheif,
  libjxl,
  mpv-unwrapped,
  playerctl,
  # For libmpv, which plays the user's videos.
  withVideo ? true,
  # saver looks for its optional programs on PATH, and then in these.
  optionalPrograms ? [
    ffmpeg-headless
    gitMinimal
    libheif
    libjxl
    playerctl
  ],
}:

let
  manifest = lib.importJSON ../../package.json;

  tarballs = import ./npm-tarballs.nix {
    inherit
      lib
      stdenv
      runCommand
      cacert
      nodejs
      ;
  };
in
stdenv.mkDerivation {
  pname = manifest.name;
  inherit (manifest) version;

  # A working copy may hold an earlier build.
  src = lib.cleanSourceWith {
    src = lib.cleanSource ../..;
    filter =
      path: type:
      !lib.elem (baseNameOf path) [
        "build"
        "dist"
        "node_modules"
      ];
  };

  nativeBuildInputs = [
    cmake
    nodejs
    pkg-config
    wayland-scanner
  ];

  buildInputs = [
    libGL
    libxkbcommon
    wayland
    wayland-protocols
  ];

  # The launcher extends PATH itself, since saver also starts as `node saver.cjs`, which would miss a wrapper.
  postPatch =
    lib.optionalString (optionalPrograms != [ ]) ''
      sed -i "1a process.env.PATH = [process.env.PATH, '${lib.makeBinPath optionalPrograms}'].filter(Boolean).join(':');" bin/saver.cjs
    ''
    + ''
      sed -i "s|^ExecStart=|&$out/bin/|" packaging/saver-idle.service
    '';

  preConfigure = ''
    unpackTarball() {
      mkdir -p "$1"
      tar -xf "$2" -C "$1" --strip-components=1 --no-same-owner --delay-directory-restore
      chmod -R u+w,a+rX "$1"
    }
    ${lib.concatLines (lib.mapAttrsToList (folder: tarball: "unpackTarball ${folder} ${tarball}") tarballs)}
  '';

  # The addon loads libmpv by name, which searches its own run path. LD_LIBRARY_PATH would reach every child too.
  cmakeFlags = lib.optionals withVideo [
    "-DCMAKE_BUILD_WITH_INSTALL_RPATH=ON"
    "-DCMAKE_INSTALL_RPATH=${lib.makeLibraryPath [ mpv-unwrapped ]}"
  ];

  # patchelf would drop that path as unused, and it corrupts sharp's libvips, which needs only what Node has loaded.
  dontPatchELF = true;
  dontStrip = true;

  meta = {
    inherit (manifest) description;
    mainProgram = "saver";
    license = with lib.licenses; [
      mit
      asl20
      bsd3
      cc-by-40
      isc
      lgpl3Plus
      mpl20
      ofl
    ];
    # esbuild, and sharp with its libvips.
    sourceProvenance = with lib.sourceTypes; [
      fromSource
      binaryNativeCode
    ];
    platforms = [
      "x86_64-linux"
      "aarch64-linux"
    ];
  };
}
