#!/usr/bin/env bash
# Tries an installed program: plans a sample and prints it, and checks pipes and exit codes.
# Usage: check.sh COMMAND..., such as `check.sh malote` or `check.sh wine bin/malote.exe`, with no relative path.
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/common.sh"
[ $# -gt 0 ] || fail "name the command that runs Malote"
malote=("$@")

exits_with() {
    local wanted=$1 code=0
    shift
    "${malote[@]}" "$@" >out.txt 2>err.txt || code=$?
    [ "$code" = "$wanted" ] || fail "malote $* ended with $code, not $wanted: $(cat err.txt)"
}

mkdir "$scratch/Rotas de São João"
cd "$scratch/Rotas de São João"
cp "$root/sample_maps/bakery-round.malote" pães.malote

[ "$("${malote[@]}" --version)" = "malote $version" ] || fail "this is not version $version"

exits_with 0 solve pães.malote --iterations 200 --json --output sheets.pdf --output plan.json
grep -q '"feasible": *true' out.txt || fail "the sample has no feasible plan"
[ "$(head -c 5 sheets.pdf)" = %PDF- ] || fail "the sheets are not a PDF"
exits_with 0 check pães.malote plan.json

exits_with 1 solve missing.csv
grep -q missing.csv err.txt || fail "the error did not reach standard error"
exits_with 2 solve --no-such-option
printf 'id,type,x,y,demand\r\nD,depot,0,0,0\r\nA,,0,3,2\r\n' >heavy.csv
exits_with 3 solve heavy.csv --capacity 1

cd "$root"
echo "Malote $version plans, prints, and keeps its pipes and exit codes."
