"""The docs' commands work, and their dialogues print what they show."""
import os
import re
import subprocess

import pytest
from program import BUILD, SOURCE, code_blocks, read, shell


@pytest.fixture(autouse=True)
def checkout():
    os.symlink(BUILD / "bin/tate3", "run")
    for name in ("tests", "docs"):
        os.symlink(SOURCE / name, name)


def test_the_readme(tate3):
    # Its first block, which builds and tests, is what ran this test.
    commands = re.sub(r"(?m)^\./run (demo|test).*", "", code_blocks("sh", "README.md"))
    keys = re.findall("(?m)^[0-9a-f]{64}$", shell(commands).out)
    assert len(keys) == 3 and len(set(keys)) == 1
    # A reader comes to the board's commands in the same folder.
    tate3(re.search("(?m)^    tate3 (hw verilog --board.*)", read(SOURCE / "README.md"))[1])
    assert read("core/board/pins.pcf")


@pytest.mark.parametrize("page", ["README", "docs/agreement", "docs/debugging", "docs/formulas",
                                  "docs/lesson"])
def test_dialogues(page):
    """A line that ends in … is cut short, and one that is only that stands for any lines."""
    script = pattern = ""
    for turn in re.split(r"(?m)^\$ ", code_blocks("console", f"{page}.md"))[1:]:
        command, *shown = turn.splitlines()
        fails = bool(shown) and re.match("tate3: (?!warning)|make.*Error", shown[-1])
        script += f"if {command}; then exit 9; else (($? < 3)); fi\n" if fails else f"{command}\n"
        pattern += "".join("(.*\n)*" if line == "…" else re.escape(line).replace("…", ".*") + "\n"
                           for line in shown)
    output = shell(script, stderr=subprocess.STDOUT).out
    assert script and re.fullmatch(pattern, output), output


@pytest.mark.parametrize("page", [SOURCE / "README.md", *sorted(SOURCE.glob("docs/*.md"))],
                         ids=lambda page: page.name)
def test_links(page):
    for path, anchor in re.findall(r"\]\(([^)#: ]*)(?:#([^)]*))?\)", read(page)):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall("(?m)^#+ (.*)", read(target).lower())
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings], target
