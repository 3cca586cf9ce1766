#!/bin/sh
# Finds three islands that have a lake and room to build, and writes each with two amounts of rain.
set -eu
relevo=$(cd "$(dirname "$0")/.." && pwd)/bin/relevo
folder=${1:-map-set}

seeds=$("$relevo" search --preset island --size 256 --where 'lakes>=1' --where 'flat>1%' --top 3 | paste -s -d , -)

"$relevo" batch --preset island --size 256 --seeds "$seeds" --vary climate.moisture=0.4,0.7 \
  --into "$folder" -o '{seed}-{climate.moisture}.png' '{seed}-{climate.moisture}.tmx' \
  --manifest maps.jsonl --sheet sheet.png --resume
