#!/usr/bin/env bash
# Draws the Windows icon and the installer's picture again. Needs librsvg2-bin, icoutils and ImageMagick.
set -euo pipefail
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for size in 16 24 32 48 64; do
    rsvg-convert --width "$size" --output "$scratch/$size.png" ../malote.svg
done
icotool --create --output malote.ico --raw ../malote.png "$scratch"/*.png
convert ../malote.png -background '#1c63d5' -gravity north -extent 328x628+0-96 -alpha off -colors 64 \
    -compress RLE BMP3:installer.bmp
