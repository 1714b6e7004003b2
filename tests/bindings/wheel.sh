#!/usr/bin/env bash
# wheel.sh TATE3 PYTHON: a wheel from a git URL, in a fresh environment outside the checkout.
# shellcheck source=../apps/common.sh
source "$(dirname "$0")/../apps/common.sh"

make_repository repository
"$2" -m venv fresh
fresh/bin/pip wheel --quiet --no-index --no-cache-dir "git+file://$PWD/repository"
rm -rf repository
fresh/bin/pip install --quiet --no-index tate3-*.whl
read -r p q e < <(row pairing.txt 9)
same "$(fresh/bin/python -I -c "import tate3; print(tate3.pairing(tate3.Point('$p'), tate3.Point('$q')))")" "$e"
test -s fresh/lib/python*/site-packages/tate3/_tate3.pyi
