"""Leaves one command for each file in a compile_commands.json.

A file that is compiled for every kernel has the same text each time, so the linter reads it once.
The last command stays: that of the model CPU, which alone includes the model's header.
"""
import json
import sys
from pathlib import Path

database = Path(sys.argv[1])
commands = {command["file"]: command for command in json.loads(database.read_bytes())}
database.write_text(json.dumps(list(commands.values())))
