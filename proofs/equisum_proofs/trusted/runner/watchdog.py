"""Ends this process when it has had its share of processor time, which other work cannot use up."""

import multiprocessing
import os
import threading
import time

OUT_OF_TIME = 124


def limit_processor_time(seconds: float) -> None:
    """From now on. A worker also ends when the audit that started it is gone."""
    parent, limit = multiprocessing.parent_process(), time.process_time() + seconds

    def watch() -> None:
        while time.process_time() < limit and (parent is None or parent.is_alive()):
            time.sleep(0.2)
        os._exit(OUT_OF_TIME)

    threading.Thread(target=watch, daemon=True).start()
