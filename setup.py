"""Builds the jar, and puts it into the wheel with its launchers. All else is in pyproject.toml."""

import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

HOME = Path(__file__).resolve().parent

# The same layout as in the archive, which is where the launchers look for the jar.
PROGRAM = {
    "bin/endemic": "tools/endemic",
    "bin/endemic.cmd": "src/package/endemic.cmd",
    "lib/endemic.jar": "target/endemic.jar",
}


def build_jar():
    if os.name != "nt":
        command = ["bash", "tools/endemic", "--version"]  # builds only a missing or stale jar
    elif maven := shutil.which("mvn"):
        command = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "package"]
    else:
        command = None
    if command is None or subprocess.call(command, cwd=HOME) != 0:
        raise SystemExit("endemic: the jar was not built; it needs a JDK, 17 or later, and Maven")


class BuildWithProgram(build_py):
    def run(self):
        if self.editable_mode:
            return  # the package then starts the checkout's own launcher
        build_jar()
        package = Path(self.build_lib, "endemic")
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        for name, source in PROGRAM.items():
            target = package / "program" / name
            target.parent.mkdir(parents=True, exist_ok=True)
            content = (HOME / source).read_bytes()
            if target.suffix != ".jar":  # wherever it was checked out
                line_end = b"\r\n" if target.suffix == ".cmd" else b"\n"
                content = b"".join(line + line_end for line in content.splitlines())
            target.write_bytes(content)


setup(
    version=ElementTree.parse(HOME / "pom.xml").findtext("{*}version"),
    cmdclass={"build_py": BuildWithProgram},
    options={"build": {"build_base": "target/python/build"}},
)
