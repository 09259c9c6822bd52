#!/usr/bin/env bash
# Retakes the pictures by clicking through the real window. Needs Xvfb, xdotool, ImageMagick and poppler-utils.
set -euo pipefail
cd "$(dirname "$0")"
[ -n "${MALOTE:-}" ] || cargo build --release
program=$(realpath "${MALOTE:-../target/release/malote}")
scratch=$(mktemp -d)
trap 'kill $(jobs -rp) 2>/dev/null; rm -rf "$scratch"' EXIT

Xvfb -displayfd 3 -screen 0 1440x900x24 3>"$scratch/display" 2>/dev/null &
until [ -s "$scratch/display" ]; do sleep 0.1; done
DISPLAY=":$(cat "$scratch/display")"
# Without D-Bus and a PATH there is no system dialog, so the window asks for paths itself.
export DISPLAY XDG_DATA_HOME="$scratch/settings" DBUS_SESSION_BUS_ADDRESS=disabled: WAYLAND_DISPLAY= LC_ALL=C LANGUAGE=

start() {
    [ -z "${app:-}" ] || kill "$app"
    sleep 0.5
    rm -rf "$XDG_DATA_HOME"
    mkdir -p "$XDG_DATA_HOME/malote"
    echo '(may_go_online: Some(false))' >"$XDG_DATA_HOME/malote/settings.ron"
    PATH= "$program" "$@" &
    app=$!
    window=$(xdotool search --sync --onlyvisible --name Malote | tail -1)
    xdotool windowmove "$window" 0 0 windowsize "$window" 1440 900 windowfocus "$window"
    sleep 2
}
click() { xdotool mousemove "$1" "$2" sleep 0.2 click 1 sleep "${3:-0.7}"; }
press() { xdotool key "$1" sleep "${2:-0.7}"; }
save_as() { press ctrl+a; xdotool type "$scratch/$1"; press Return; timeout 90 sh -c "until [ -e $scratch/$1 ]; do sleep 0.2; done"; }
shoot() { xdotool mousemove 1300 890 sleep 0.7; import -window root -strip "$1.png"; }

start
click 460 470 2 # River town
press ctrl+Return 14
shoot plan
click 388 860 2 # Compare
shoot compare
click 218 757 2 # Timeline
shoot timeline
click 218 643  # fold the tabs
click 32 250   # Districts
click 150 135 2
shoot districts
click 32 250 # hide the step
press ctrl+p 5
shoot sheets
click 1010 835 2 # Save as PDF
save_as sheets.pdf
pdftoppm -f 2 -l 2 -r 90 -png -singlefile "$scratch/sheets.pdf" sheet

start
click 460 470 2
click 985 22   # the list of methods
click 950 437  # MACS
press ctrl+Return 8
shoot pheromones

start
press ctrl+2
click 120 309 2 # A colony converges
click 110 69    # Set up
for _ in $(seq 30); do press Right 0.25; done
click 1085 108  # Working
click 543 428 3 # a stop
shoot classroom
press Escape
press space 30
click 984 880 2 # the picture button
click 1020 815  # The run as GIF
save_as run.gif
convert "$scratch/run.gif" +dither -colors 16 -layers OptimizeFrame colony.gif

# Invented clients, saved as a Brazilian spreadsheet would save them.
awk 'BEGIN {
    srand(3); print "Código;Cliente;Latitude;Longitude;Peso (kg);Janela início;Janela fim;Observação"
    for (n = 1; n <= 120; n++) {
        row = sprintf("%04d;Loja %d;%.5f;%.5f;%.1f;9h00;%s;", n, n, -26.33 + 0.03 * (rand() + rand()),
            -48.88 + 0.03 * (rand() + rand()), 0.5 + 9 * rand(), n == 17 ? "8h30" : "12h00")
        gsub(/\./, ",", row); print row (n % 9 ? "" : "portão azul")
    }
}' >"$scratch/clientes.csv"
start "$scratch/clientes.csv"
sleep 3
shoot import
