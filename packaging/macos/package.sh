#!/usr/bin/env bash
# Makes a disk image with Malote.app for Apple and Intel processors, on a Mac. It has never been run on one.
# Usage: package.sh [PROGRAM]. Without PROGRAM, it is built first.
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/../common.sh"
need cargo python3 codesign hdiutil lipo sips
targets=(aarch64-apple-darwin x86_64-apple-darwin)
app=$scratch/Malote.app
mkdir -p "$app/Contents/MacOS" "$app/Contents/Resources"

if [ $# -gt 0 ]; then
    install "$1" "$app/Contents/MacOS/malote"
else
    programs=()
    for target in "${targets[@]}"; do
        cargo build --locked --release --manifest-path "$root/Cargo.toml" --target "$target"
        programs+=("${CARGO_TARGET_DIR:-$root/target}/$target/release/malote")
    done
    lipo -create -output "$app/Contents/MacOS/malote" "${programs[@]}"
fi

sed "s/@VERSION@/${version%%[-+]*}/" "$root/packaging/macos/Info.plist" >"$app/Contents/Info.plist"
sips -s format icns "$root/assets/malote.png" --out "$app/Contents/Resources/malote.icns" >/dev/null
add_documents "$app/Contents/Resources" "${targets[@]}"
# Apple processors run nothing unsigned. This signature names nobody.
codesign --force --sign - "$app"

ln -s /Applications "$scratch/Applications"
image=$dist/malote-$version-macos.dmg
hdiutil create -quiet -ov -format UDZO -volname Malote -srcfolder "$scratch" "$image"
echo "$image"
