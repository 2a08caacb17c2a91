"""The package as pip installs it, with the jar that the checkout has built."""

import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.skipif("ENDEMIC_COMMAND" in os.environ, reason="would build the checkout's jar")
def test_an_installed_package_needs_only_java(home):
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-index", "--no-deps"]
    subprocess.run([*pip, "--no-build-isolation", "--target", "site", home], check=True)

    def output(*command, **variables):
        environment = {**os.environ, "PYTHONPATH": "site", **variables}
        ended = subprocess.run(command, env=environment, capture_output=True, text=True)
        return ended.returncode, ended.stdout + ended.stderr

    status, text = output("site/bin/endemic", "init", "sis-scan")
    assert status == 0 and "study = sis-scan" in text

    _, imported = output("site/bin/endemic", "--version", PYTHONPROFILEIMPORTTIME="1")
    assert "endemic.launcher" in imported and "pandas" not in imported

    scan = (sys.executable, "-c", "import endemic; endemic.scan([(1, 2)])")
    assert "EndemicError: no Java found" in output(*scan, JAVA_HOME="old")[1]

    java = Path("old/bin/java")
    java.parent.mkdir(parents=True)
    java.write_text("#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n")
    java.chmod(0o755)
    assert "EndemicError: Java 17 or later is needed" in output(*scan, JAVA_HOME="old")[1]
