"""One command of the program as a child process, and what it reports."""

import atexit
import contextlib
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from . import launcher
from .errors import EndemicError, InputError, warn

_BAD_INPUT = 2
_STOPPED = 75

# Short enough for a smooth bar, and for Ctrl-C on Windows, which no wait notices.
_POLL_SECONDS = 0.1


class Process:
    """A running command.

    With ENDEMIC_EMBEDDED the program logs lines of JSON, and it saves and ends as soon as its
    standard input has a byte or is closed. So it outlives no Python, not even a killed one.
    """

    def __init__(
        self,
        arguments: Sequence[str],
        reword: Callable[[str], str] = str,
        clean_up: Callable[[], None] = lambda: None,
    ) -> None:
        """`reword` is applied to each message, and `clean_up` is called when the process ends."""
        self.status: dict[str, Any] = {}
        self.progress_line = ""
        self._reword = reword
        self._clean_up = clean_up
        self._warnings: deque[str] = deque()
        self._errors: list[str] = []
        self._output = b""
        self._ended = threading.Event()
        self._parent = os.getpid()
        command = launcher.command(arguments)
        self._stdout = tempfile.TemporaryFile()
        self._stdin, self._stop = _pipe()
        try:
            # In a group of its own, Ctrl-C does not reach a run that works in the background.
            self._child = subprocess.Popen(
                command,
                stdin=self._stdin,
                stdout=self._stdout,
                stderr=subprocess.PIPE,
                env={**os.environ, "ENDEMIC_EMBEDDED": "1"},
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            self._close()
            raise EndemicError(f"the program cannot be started: {error}") from None
        atexit.register(self._stop_at_exit)
        threading.Thread(target=self._follow, name="endemic", daemon=True).start()

    @property
    def ended(self) -> bool:
        return self._ended.is_set()

    def polls(self) -> Iterator[None]:
        """Yields a few times a second until the process has ended."""
        while not self._ended.wait(_POLL_SECONDS):
            yield

    def new_warnings(self) -> list[str]:
        return [self._warnings.popleft() for _ in range(len(self._warnings))]

    def output(self) -> str:
        """What an ended process has printed. Passes its warnings on, and raises its error."""
        code = self._child.returncode
        if code not in (0, _STOPPED):
            # A JVM that cannot start, or crashes, may give its reason on standard output.
            printed = self._output.decode(errors="replace").splitlines()
            message = "\n".join(self._errors + printed) or f"the program ended with status {code}"
            if "UnsupportedClassVersionError" in message:
                message = "Java 17 or later is needed; set JAVA_HOME"
            raise (InputError if code == _BAD_INPUT else EndemicError)(message)
        for warning in self.new_warnings():
            warn(warning)
        return self._output.decode()

    def finish(self) -> str:
        """Waits for the end, and returns the output."""
        try:
            for _ in self.polls():
                pass
        finally:
            self.stop()
        return self.output()

    def stop(self) -> None:
        """Has the process save and end, and waits for that. An interrupt meanwhile kills it."""
        if self.ended:
            return
        try:
            with contextlib.suppress(OSError, ValueError):  # it has ended
                self._stop.write(b"\n")
            for _ in self.polls():
                pass
        except BaseException:
            self._kill()
            self._ended.wait()
            raise

    def _stop_at_exit(self) -> None:
        if os.getpid() == self._parent:
            self.stop()

    def _kill(self) -> None:
        if self._child.returncode is not None:
            return
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(self._child.pid)], check=False)
        else:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(self._child.pid, signal.SIGKILL)

    def _follow(self) -> None:
        warned: set[str] = set()
        try:
            with self._child:
                for line in self._child.stderr or ():
                    event = _event(line.decode(errors="replace").rstrip())
                    level, message = event["level"], self._reword(event["message"])
                    if level == "progress":
                        self.progress_line, self.status = message, event["status"]
                    elif level == "error":
                        self._errors.append(message)
                    elif level == "warning" and message not in warned:
                        warned.add(message)
                        self._warnings.append(message)
            self._stdout.seek(0)
            self._output = self._stdout.read()
        finally:
            atexit.unregister(self._stop_at_exit)
            self._close()
            self._ended.set()

    def _close(self) -> None:
        for file in (self._stop, self._stdin, self._stdout):
            file.close()
        self._clean_up()


def _pipe() -> tuple[Any, Any]:
    reading, writing = os.pipe()
    return open(reading, "rb", buffering=0), open(writing, "wb", buffering=0)


def _event(line: str) -> dict[str, Any]:
    """Plain text comes from the launcher or the JVM, and counts only if the process fails."""
    if line.startswith('{"'):
        with contextlib.suppress(ValueError):
            return dict(json.loads(line))
    return {"level": "error", "message": line.removeprefix("endemic: ")}
