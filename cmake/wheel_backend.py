"""The Python package's build backend (PEP 517): CMake, and a zip file.

Debian 12 has no scikit-build-core, and its setuptools would need a setup.py.
"""

import base64
import hashlib
import importlib.util
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

SOURCES = ["pyproject.toml", "CMakeLists.txt", "README.md",
           "cmake", "field", "curves", "pairing", "src"]


def _describe() -> tuple[str, bytes]:
    """The name with the version, and the metadata."""
    project = tomllib.loads(Path("pyproject.toml").read_text())["project"]
    version = re.findall(r"project\(\w+ VERSION (\S+)",
                         Path("CMakeLists.txt").read_text())[0]
    return f"{project['name']}-{version}", (
        f"Metadata-Version: 2.1\nName: {project['name']}\n"
        f"Version: {version}\nSummary: {project['description']}\n"
        f"Requires-Python: {project['requires-python']}\n").encode()


def _compile() -> dict[str, bytes]:
    """The package's files, by their paths."""
    options = [f"-DTATE3_{part}=OFF"
               for part in ("PROGRAM", "TESTS", "INSTALL", "C")]
    if (found := importlib.util.find_spec("pybind11")) and found.origin:
        options.append(f"-Dpybind11_ROOT={Path(found.origin).parent}")
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(["cmake", "-S", ".", "-B", build, "-DTATE3_PYTHON=ON",
                        f"-DPython_EXECUTABLE={sys.executable}", *options],
                       check=True)
        subprocess.run(["cmake", "--build", build, "--parallel",
                        str(os.cpu_count() or 1)], check=True)
        package = Path(build, "python", "tate3")
        return {f"tate3/{file.name}": file.read_bytes()
                for file in sorted(package.iterdir())}


def get_requires_for_build_wheel(config_settings: object = None) -> list[str]:
    """Only what the system lacks."""
    has = {"cmake": shutil.which("cmake") is not None,
           "pybind11": Path("/usr/include/pybind11").is_dir()}
    return [name for name, present in has.items() if not present]


def prepare_metadata_for_build_wheel(
        metadata_directory: str, config_settings: object = None) -> str:
    name, metadata = _describe()
    folder = Path(metadata_directory, f"{name}.dist-info")
    folder.mkdir()
    (folder / "METADATA").write_bytes(metadata)
    return folder.name


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    name, metadata = _describe()
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    platform = re.sub(r"\W", "_", sysconfig.get_platform())
    tag = f"{python}-{python}{sys.abiflags}-{platform}"
    files = _compile() | {
        f"{name}.dist-info/METADATA": metadata,
        f"{name}.dist-info/WHEEL": (
            "Wheel-Version: 1.0\nGenerator: tate3\n"
            f"Root-Is-Purelib: false\nTag: {tag}\n").encode()}
    record = f"{name}.dist-info/RECORD"
    lines = []
    wheel = Path(wheel_directory, f"{name}-{tag}.whl")
    with zipfile.ZipFile(wheel, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in files.items():
            archive.writestr(path, content)
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest())
            lines.append(f"{path},sha256={digest.decode().rstrip('=')},"
                         f"{len(content)}\n")
        archive.writestr(record, "".join(lines) + f"{record},,\n")
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    name, metadata = _describe()
    sdist = Path(sdist_directory, f"{name}.tar.gz")
    with tarfile.open(sdist, "w:gz") as archive:
        for source in SOURCES:
            archive.add(source, f"{name}/{source}")
        entry = tarfile.TarInfo(f"{name}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return sdist.name
