#!/usr/bin/env bash
# python.sh TATE3 PYTHON: the package in the build folder, its stubs, and the docs' Python.
# shellcheck source=../apps/common.sh
source "$(dirname "$0")/../apps/common.sh"
export TATE3_BUILD=$build_dir PYTHONPATH=$build_dir/python PYTHONDONTWRITEBYTECODE=1

"$2" -m pytest -q -p no:cacheprovider "$source_dir/tests/bindings"
"$2" -m mypy.stubtest tate3._tate3 --concise
same "$(nm -D --defined-only "$PYTHONPATH"/tate3/_tate3*.so | cut -d ' ' -f 3)" PyInit__tate3

for page in bindings debugging; do
  code_blocks python "docs/$page.md" >example.py
  holds "$(<example.py)" 'import tate3'
  "$2" example.py
done
