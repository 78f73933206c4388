"""The time limit of one call, which the command line's Ctrl-C also ends."""

from __future__ import annotations

import math
import threading
import time

interrupted = threading.Event()


class OutOfTime(Exception):
    """The time limit has passed, or the user pressed Ctrl-C."""


class Clock:
    def __init__(self, seconds: float | None = None) -> None:
        self._end = math.inf if seconds is None else time.monotonic() + seconds

    @property
    def left(self) -> float:
        return 0.0 if interrupted.is_set() else max(0.0, self._end - time.monotonic())

    def check(self) -> None:
        if not self.left:
            raise OutOfTime


def why_stopped() -> str:
    return "Stopped by Ctrl-C" if interrupted.is_set() else "The time limit was reached"
