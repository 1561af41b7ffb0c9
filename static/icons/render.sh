#!/bin/sh
# Renders the PNG icons from icon.svg. Needs Debian's librsvg2-bin and pngquant.
set -eu
cd "$(dirname "$0")"
for size in 192 512; do
  rsvg-convert -w $size icon.svg | pngquant --strip 32 - >icon-$size.png
done
# Launchers cut their own shape out of this one, so the slate fills it.
sed '/<rect/d' icon.svg |
  rsvg-convert -w 512 -b '#24323a' | pngquant --strip 32 - >icon-full-512.png
