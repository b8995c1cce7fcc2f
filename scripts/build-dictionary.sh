#!/bin/sh
# Rebuilds rules/de/dictionary.bin, byte for byte, from its three pinned source packages.
# Needs cargo and Python 3 with pip. The packages are only unpacked, never run.
set -eu
cd "$(dirname "$0")/.."
packages=$(mktemp -d)
trap 'rm -rf "$packages"' EXIT

cat > "$packages/requirements.txt" <<'END'
lingotweaker-data-de==0.1.6 --hash=sha256:fea58249c0a1e6d95721591c370c0d9147049e8084956a0d39a04895e025f606
german-nouns==1.2.5 --hash=sha256:0f113c59ea331aae750bc03c7b6c7217bae975c6677b4df8d8932093093f509f
wordfreq==3.1.1 --hash=sha256:4b1c6ecffc6198be3396d5cf871c4423ca71c907c231348d352dd54d62b97473
END
python3 -m pip download --quiet --no-deps --only-binary :all: --require-hashes \
    --requirement "$packages/requirements.txt" --dest "$packages"
for wheel in "$packages"/*.whl; do
    python3 -m zipfile --extract "$wheel" "$packages"
done
gunzip "$packages/wordfreq/data/large_de.msgpack.gz"

cargo run --quiet --locked -- build-dictionary "$packages" -o rules/de/dictionary.bin
