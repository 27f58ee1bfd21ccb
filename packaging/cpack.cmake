# The .deb and the .rpm, which `npm run package` builds.

file(READ ${PROJECT_SOURCE_DIR}/package.json manifest)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json)
string(JSON CPACK_PACKAGE_VERSION GET "${manifest}" version)
string(JSON CPACK_PACKAGE_DESCRIPTION_SUMMARY GET "${manifest}" description)
string(JSON engine GET "${manifest}" engines node)
string(REPLACE ">=" "" oldest_node ${engine})

set(CPACK_PACKAGE_VENDOR "The saver authors")
set(CPACK_PACKAGE_CONTACT "The saver authors")
set(CPACK_PACKAGE_DESCRIPTION "It starts when you are idle, once saver setup has been run, and any input ends it.
It runs its own shaders, yours and Shadertoy's. It is not a lock screen.")
set(CPACK_SET_DESTDIR ON)
set(CPACK_PACKAGE_RELOCATABLE OFF)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(debian ${CMAKE_CURRENT_LIST_DIR}/debian)
set(CPACK_PRE_BUILD_SCRIPTS ${debian}/layout.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION x11)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "nodejs (>= ${oldest_node})")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "pulseaudio-utils | pipewire-bin, playerctl, libheif-examples, libjxl-tools")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "hypridle | swayidle, libmpv2, ffmpeg, git")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${debian}/postinst ${debian}/prerm ${debian}/triggers)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

set(CPACK_RPM_FILE_NAME RPM-DEFAULT)
set(CPACK_RPM_PACKAGE_DESCRIPTION ${CPACK_PACKAGE_DESCRIPTION})
set(CPACK_RPM_PACKAGE_LICENSE "MIT AND Apache-2.0 AND BSD-3-Clause AND CC-BY-4.0 AND ISC AND LGPL-3.0-or-later AND MPL-2.0 AND OFL-1.1")
# Fedora's Node has the first name. NodeSource's has epoch 2.
set(CPACK_RPM_PACKAGE_REQUIRES "(nodejs(engine) >= ${oldest_node} or nodejs >= 2:${oldest_node})")
set(CPACK_RPM_EXCLUDE_FROM_AUTO_FILELIST_ADDITION
  /usr/share/man /usr/share/man/man1 /usr/share/bash-completion /usr/share/bash-completion/completions
  /usr/share/applications /usr/share/icons /usr/share/icons/hicolor /usr/share/icons/hicolor/scalable
  /usr/share/icons/hicolor/scalable/apps
  /usr/lib/systemd /usr/lib/systemd/user
  /usr/share/zsh /usr/share/zsh/site-functions /usr/share/fish /usr/share/fish/vendor_completions.d)
set(CPACK_RPM_POST_TRANS_SCRIPT_FILE ${CMAKE_CURRENT_LIST_DIR}/rpm/posttrans)
set(CPACK_RPM_PRE_UNINSTALL_SCRIPT_FILE ${CMAKE_CURRENT_LIST_DIR}/rpm/preun)
set(CPACK_RPM_PACKAGE_SUGGESTS "mpv-libs, (ffmpeg-free or ffmpeg), git-core")
# sharp's libvips is private. CPack has no setting for Recommends, but this text comes before the spec's tags end.
set(CPACK_RPM_SPEC_MORE_DEFINE "%define __provides_exclude_from ^/usr/lib/saver/
%define __requires_exclude ^libvips
%define _build_id_links none
Recommends: (pulseaudio-utils or pipewire-utils), playerctl, libheif-tools, libjxl-utils")

include(CPack)
