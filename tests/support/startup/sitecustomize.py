"""Python runs this in each process of an `Office`. Collecting garbage would take a quarter of their time.

Nothing is collected at exit, so SQLite's log may stay beside the database, as it does after a kill.
"""

import atexit
import gc

gc.set_threshold(50_000, 20, 20)
atexit.register(gc.freeze)
