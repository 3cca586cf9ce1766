#!/bin/sh
# Remakes the pictures of the gallery, in the given folder or else in examples/gallery.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
folder=${1:-$here/gallery}

draw() {
  name=$1
  shift
  "$here/../bin/relevo" generate --quiet "$@" -o "$folder/$name.png"
}

draw continent --preset continent
draw atlas --preset continent --seed 10 --size 600 --set style=atlas --set labels --set trees=off
for preset in island archipelago alps canyon; do
  draw "$preset" --preset "$preset" --seed 5 --size 420
done
for preset in sideview sideview-island; do
  draw "$preset" --preset "$preset" --set sideview.shading
done
