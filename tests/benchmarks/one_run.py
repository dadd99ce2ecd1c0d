"""Runs one algorithm with the plugin in a given folder, and prints what it took as JSON.

It imports nothing of ours, since that plugin may be of another version.
"""

import importlib.util
import json
import os
import re
import resource
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback


def peak_mb():
    # Linux's ru_maxrss starts from that of the parent process.
    with suppress(OSError):
        return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024**2


root, name, parameters, cancel_after_s = json.loads(sys.argv[1])
for output in parameters.keys() & {"OUTPUT", "SIR", "FIELD", "REPORT"}:
    parameters[output] = str(Path(parameters[output]).resolve())
application = QgsApplication([], False)
application.initQgis()
application.processingRegistry().addProvider(QgsNativeAlgorithms())
sys.path.append(f"{QgsApplication.pkgDataPath()}/python/plugins")
spec = importlib.util.spec_from_file_location(
    "groundwave", f"{root}/__init__.py", submodule_search_locations=[root]
)
sys.modules["groundwave"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["groundwave"])
plugin = sys.modules["groundwave"].classFactory(None)
plugin.initProcessing()

algorithm = application.processingRegistry().createAlgorithmById(name)
context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
# An earlier run, with these parameters changed, leaves the world map read.
if earlier := parameters.pop("EARLIER", None):
    algorithm.create().run({**parameters, **earlier}, context, feedback)
if cancel_after_s is not None:
    threading.Timer(cancel_after_s, feedback.cancel).start()
start = time.perf_counter()
_, succeeded = algorithm.run(parameters, context, feedback)
seconds = time.perf_counter() - start
if not succeeded and not feedback.isCanceled():
    sys.exit(feedback.textLog())
# A run that ignores the request and ends in its own time has lagged too.
was_asked = cancel_after_s is not None and seconds > cancel_after_s
lag_s = seconds - cancel_after_s if was_asked else None
print(json.dumps({"seconds": seconds, "mb": peak_mb(), "lag_s": lag_s}), flush=True)
os._exit(0)  # Neither the timer nor QGIS's shutdown is worth waiting for.
