"""Runs qgis_process in a clean profile."""

import json
import os
import shutil
import subprocess

from . import ROOT


class Profile:
    """A QGIS profile whose plugin folder the test fills."""

    def __init__(self, folder):
        self.folder, self.plugins = folder, folder / "plugins"
        self.plugins.mkdir(parents=True)
        self.environment = {
            "HOME": str(folder),
            "PATH": f"/usr/bin:{os.environ['PATH']}",
            "LANG": "C.UTF-8",
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_PLUGINPATH": str(self.plugins),
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        }

    @classmethod
    def with_checkout(cls, folder):
        profile = cls(folder)
        (profile.plugins / "groundwave").symlink_to(ROOT)
        profile.call("plugins", "enable", "groundwave")
        return profile

    def call(self, *arguments):
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return subprocess.run(
            [program, *arguments],
            env=self.environment,
            cwd=self.folder,
            capture_output=True,
            text=True,
        )

    def run(self, algorithm, **parameters):
        done = self.call(
            "run", str(algorithm), "--json", "--", *[f"{k}={v}" for k, v in parameters.items()]
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout)["results"]
