#!/bin/sh
# Rebuilds rules/en/dictionary.bin, byte for byte, from Debian's package of WordNet 3.0.
# Needs cargo, Python 3 and apt. The package is only unpacked, never installed.
set -eu
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

(cd "$work" && apt-get download -qq wordnet-base=1:3.0-37 && mv wordnet-base_*.deb wordnet.deb)
echo "61060d960f9ada8fa120872312eccd3ecebfbab8c4579e4f5a74e1cf67620752  $work/wordnet.deb" |
    sha256sum --check --quiet
dpkg-deb --extract "$work/wordnet.deb" "$work"

python3 -B scripts/english/word_table.py "$work/usr/share/wordnet" rules/en/closed-class.tsv > "$work/words.tsv"
cargo run --quiet --locked -- build-dictionary "$work/words.tsv" --pack rules/en -o rules/en/dictionary.bin
