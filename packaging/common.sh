# shellcheck shell=bash
# What the packaging scripts share. Source it.
set -euo pipefail
umask 022

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$root/Cargo.toml" | head -1)
export version

# Where finished packages go.
dist=${DIST:-$root/target/dist}
mkdir -p "$dist"
dist=$(cd "$dist" && pwd)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "$(basename "$0"): $*" >&2
    exit 1
}

need() {
    for tool in "$@"; do
        command -v "$tool" >/dev/null || fail "$tool is missing; docs/installing.md lists the tools"
    done
}

# add_documents FOLDER TARGET...: the manual, the samples, and the licences of what is built for those targets.
add_documents() {
    local folder=$1
    shift
    mkdir -p "$folder/docs" "$folder/sample_maps"
    cp -R "$root/docs/." "$folder/docs"
    cp -R "$root/sample_maps/." "$folder/sample_maps"
    cp "$root/LICENSE" "$folder/LICENSE.txt"
    python3 "$root/packaging/licences.py" --output "$folder/THIRD-PARTY.txt" "$@"
    cp "$(rustc --print sysroot)/share/doc/rust/COPYRIGHT-library.html" "$folder/THIRD-PARTY-RUST.html"
}
