#!/usr/bin/env bash
# Makes the Debian package. It needs a C library no older than the one that the program was built with.
# Usage: package.sh [PROGRAM]. Without PROGRAM, it is built first.
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/../common.sh"
need cargo python3 dpkg-deb dpkg-shlibdeps strip
here=$root/packaging/debian
files=$scratch/debian/malote
share=$files/usr/share
maintainer=${MAINTAINER:-The Malote contributors <maintainers@malote.invalid>}
# To Debian, 1.0~rc1 comes before 1.0.
debian_version=$(tr - '~' <<<"$version")
architecture=$(dpkg --print-architecture)

program=${1:-${CARGO_TARGET_DIR:-$root/target}/release/malote}
[ $# -gt 0 ] || cargo build --locked --release --manifest-path "$root/Cargo.toml"
install -D "$program" "$files/usr/bin/malote"
strip --remove-section=.comment "$files/usr/bin/malote"

# add PATH: writes standard input to that path under /usr/share.
add() {
    mkdir -p "$(dirname "$share/$1")"
    cat >"$share/$1"
}

add applications/malote.desktop <"$root/assets/malote.desktop"
add mime/packages/malote.xml <"$here/malote.xml"
add icons/hicolor/scalable/apps/malote.svg <"$root/assets/malote.svg"
add icons/hicolor/256x256/apps/malote.png <"$root/assets/malote.png"
"$files/usr/bin/malote" completions bash | add bash-completion/completions/malote
"$files/usr/bin/malote" completions fish | add fish/vendor_completions.d/malote.fish
"$files/usr/bin/malote" completions zsh | add zsh/vendor-completions/_malote

add_documents "$share/doc/malote" "$(rustc --print host-tuple)"
mv "$share/doc/malote/LICENSE.txt" "$share/doc/malote/copyright"
printf '\nThe fonts and libraries built into Malote are listed in THIRD-PARTY.txt.\n' >>"$share/doc/malote/copyright"
gzip -9n <<CHANGELOG | add doc/malote/changelog.gz
malote ($debian_version) unstable; urgency=medium

  * Malote $version.

 -- $maintainer  $(date --rfc-email)
CHANGELOG

# dpkg-shlibdeps finds what is linked. The window loads its libraries as it runs, so `control` names those.
cd "$scratch"
mkdir "$files/DEBIAN"
touch debian/control
linked=$(dpkg-shlibdeps -O "$files/usr/bin/malote")
sed -e "s|@VERSION@|$debian_version|" -e "s|@ARCHITECTURE@|$architecture|" -e "s|@MAINTAINER@|$maintainer|" \
    -e "s|@SIZE@|$(du -sk "$files" | cut -f1)|" -e "s#@LINKED@#${linked#shlibs:Depends=}#" \
    "$here/control" >"$files/DEBIAN/control"
(cd "$files" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)

package=$dist/malote_${debian_version}_$architecture.deb
dpkg-deb --root-owner-group -Zxz --build "$files" "$package" >/dev/null
echo "$package"
