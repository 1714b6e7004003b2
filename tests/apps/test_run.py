"""How ./run gets its packages, from a stand-in for apt."""
from program import SOURCE, read, shell, stand_in

NEED = f"source {SOURCE}/cmake/packages.sh; need no-such-package"


def apt(script):
    stand_in("sudo", '"$@"')
    stand_in("sleep", "")
    return stand_in("apt-get", f'echo "$1" >>calls\n{script}')


def test_it_waits_for_another_apt():
    locked = '[ $(wc -l <calls) -eq 3 -o $(wc -l <calls) -eq 5 ] && exit\n' \
             'echo "E: Could not get lock /var/lib/apt/lists/lock" >&2; exit 100'
    assert "Waiting for another apt" in shell(NEED, env=apt(locked)).err
    assert read("calls").split() == ["update"] * 3 + ["install"] * 2


def test_any_other_failure_ends_it():
    assert "E: No space" in shell(NEED, env=apt("echo E: No space >&2; exit 100"), status=1).err
    assert read("calls").split() == ["update"]


def test_without_apt_it_names_the_packages():
    told = shell(f"PATH=; {NEED}").err
    assert "equivalents of: no-such-package" in told and "brew install cmake" in told
