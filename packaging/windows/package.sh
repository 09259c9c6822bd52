#!/usr/bin/env bash
# Makes the Windows installer and the portable zip, on Linux.
# Usage: package.sh [FOLDER], where FOLDER holds what build.sh made. Without it, the programs are built first.
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/../common.sh"
need cargo python3 makensis zip
here=$root/packaging/windows
files=$scratch/Malote

programs=${1:-$scratch/programs}
[ $# -gt 0 ] || "$here/build.sh" "$programs"
for program in Malote.exe bin/malote.exe; do
    install -D "$programs/$program" "$files/$program"
done
add_documents "$files" x86_64-pc-windows-gnu
# MinGW's start-up code is linked in.
cp /usr/share/doc/mingw-w64-common/copyright "$files/THIRD-PARTY-MINGW.txt"

portable=$dist/malote-$version-windows-portable.zip
rm -f "$portable"
(cd "$scratch" && zip -qrX "$portable" Malote)

# The uninstaller names every file, so that it never takes one of the user's with it.
# shellcheck disable=SC2016 # $INSTDIR is for NSIS to fill in.
find "$files" -mindepth 1 -depth \
    -type f -printf 'Delete "$INSTDIR/%P"\n' -o -type d -printf 'RMDir "$INSTDIR/%P"\n' |
    sed 's|/|\\|g' >"$scratch/remove.nsh"

installer=$dist/malote-$version-windows-setup.exe
makensis -V2 -WX -INPUTCHARSET UTF8 -DVERSION="$version" -DNUMBERS="${version%%[-+]*}.0" \
    -DFILES="$files" -DREMOVE="$scratch/remove.nsh" -DOUTPUT="$installer" "$here/installer.nsi"
printf '%s\n' "$installer" "$portable"
