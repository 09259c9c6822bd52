#!/usr/bin/env bash
# Compiles the two Windows programs into FOLDER, on Linux with MinGW.
# Usage: build.sh FOLDER [CARGO OPTION...]; the options replace --release.
#
# Windows opens a console beside a console program, and does not make a shell wait for any other. So the one program
# is linked twice: Malote.exe for the icon, and bin/malote.exe for the command line.
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/../common.sh"
[ $# -gt 0 ] || fail "name a folder for the programs"
need cargo python3 x86_64-w64-mingw32-gcc x86_64-w64-mingw32-windres
mkdir -p "$1/bin"
programs=$(cd "$1" && pwd)
shift
[ $# -gt 0 ] || set -- --release
cd "$root"

numbers=${version%%[-+]*}
x86_64-w64-mingw32-windres --include-dir . -DVERSION="$version" -DNUMBERS="${numbers//./,},0" \
    packaging/windows/malote.rc "$scratch/resources.o"

program_built() {
    python3 -c 'import json, sys; print(*filter(None, (json.loads(line).get("executable") for line in sys.stdin)))'
}

# link SUBSYSTEM FILE [CARGO OPTION...]
link() {
    local subsystem=$1 file=$2 built
    shift 2
    built=$(cargo rustc --locked --target x86_64-pc-windows-gnu --bin malote "$@" \
        --message-format json-render-diagnostics -- -C strip=symbols \
        -C link-arg="$scratch/resources.o" -C link-arg="-Wl,--subsystem,$subsystem" | program_built)
    cp "$built" "$file"
}

link windows "$programs/Malote.exe" "$@"
link console "$programs/bin/malote.exe" "$@"
