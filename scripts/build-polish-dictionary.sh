#!/bin/sh
# Rebuilds rules/pl/dictionary.bin, byte for byte, from its pinned source package.
# Needs cargo and Python 3 with pip. The package is only unpacked, never run.
set -eu
cd "$(dirname "$0")/.."
package=$(mktemp -d)
trap 'rm -rf "$package"' EXIT

cat > "$package/requirements.txt" <<'END'
lingotweaker-data-pl==0.1.5 --hash=sha256:a68ed590e6934ddc4414ef29da93d88c101e0770147bad6a22a5719dcf211daf
END
python3 -m pip download --quiet --no-deps --only-binary :all: --require-hashes \
    --requirement "$package/requirements.txt" --dest "$package"
python3 -m zipfile --extract "$package"/*.whl "$package"

cargo run --quiet --locked -- build-dictionary "$package" --pack pl -o rules/pl/dictionary.bin
