"""An HTML report in one file. Every text that goes in is escaped."""

from __future__ import annotations

import base64
import math
from collections.abc import Iterable, Mapping, Sequence
from configparser import ConfigParser
from datetime import date
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from ....core.earth.route import Route
from ....core.language import tr
from ....core.planning.standards.account import Account
from ....core.station.radio import Radio
from ....core.station.station import Station
from ...framework.parameters import Parameter, file_output
from ...framework.run import Run
from ...inputs.radio import describe, describe_reception
from ..given import given
from ..writing import OutputFile, file_path
from .figures import rendered

if TYPE_CHECKING:
    from matplotlib.figure import Figure

REPORT = "REPORT"

_MAX_WARNINGS = 200
_STYLE = """
body { font: 15px/1.45 sans-serif; color: #222; max-width: 60em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; margin: 1em 0 }
th, td { border-bottom: 1px solid #ccc; padding: .25em .8em; text-align: right }
th:first-child, td:first-child { text-align: left }
td:first-child { white-space: nowrap } .text td:first-child { white-space: normal }
img { max-width: 100% }
.warning { background: #fff3cd; border-left: 4px solid #e69f00; padding: .4em .8em }
.subtitle { color: #555; font-size: 1.15em; margin-top: -.6em }
.compact, .text { font-size: .85em }
.compact td, .text td { padding: .08em .8em }
.text td, .text th { text-align: left }
.sign { margin-top: 4em; display: flex; gap: 3em } .sign span { flex: 1; border-top: 1px solid #222 }
@page { margin: 15mm }
@media print {
  body { font-size: 10pt; margin: 0 }
  h1, h2, h3 { break-after: avoid }
  img { max-height: 165mm }
  img, tr, .warning, .sign { break-inside: avoid }
}
"""


def report_parameter() -> Parameter:
    return file_output(REPORT, tr("Report"), tr("HTML files (*.html)"))


def report_files(run: Run, make: Callable[[], Report]) -> list[OutputFile]:
    """The report, which is made only if it is wanted."""
    path = file_path(run, REPORT)
    if not path:
        return []
    report = make()
    report.columns(run)
    return [OutputFile(REPORT, path, report.content())]


def fixed(value: float | None, decimals: int = 2) -> str:
    """A number for a table, or a dash where there is none."""
    return (
        "–"
        if value is None or math.isnan(value)
        else f"{round(value, decimals) + 0.0:.{decimals}f}"
    )


def _version() -> str:
    metadata = ConfigParser()
    metadata.read(Path(__file__).resolve().parents[3] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


class Report:
    def __init__(self, title: str, radio: Radio | None = None) -> None:
        self._title = escape(title)
        self._body = [f"<h1>{self._title}</h1>"]
        self._ending: list[str] = []
        if radio:
            self.paragraph(f"{radio.frequency_khz:g} kHz, {describe(radio)}.")
            self.paragraph(
                tr(
                    "Model: {name}. {radio}",
                    name=radio.engine.name,
                    radio=describe_reception(radio),
                )
            )

    def heading(self, text: str, level: int = 2) -> None:
        self._body.append(f"<h{level}>{escape(text)}</h{level}>")

    def paragraph(self, text: str, style: str = "") -> None:
        self._body.append(
            f'<p class="{style}">{escape(text)}</p>' if style else f"<p>{escape(text)}</p>"
        )

    def figures(self, cells: Mapping[str, object]) -> None:
        """A table of one row."""
        self.table(list(cells), [list(cells.values())])

    def path(self, row: Mapping[str, Any], route: Route, radio: str) -> None:
        """The heading of a row that has pointtopoint's fields, with its ends and its warning."""
        self.heading(
            tr(
                "Transmitter {tx_id} to receiver {rx_id}: {freq_khz:g} kHz over {dist_km:.0f} km",
                tx_id=row["tx_name"] or row["tx_id"],
                rx_id=row["rx_id"],
                freq_khz=row["freq_khz"],
                dist_km=row["dist_km"],
            )
        )
        self.ends(route)
        self.paragraph(tr("{radio}. Ground: {ground}.", radio=radio, ground=row["ground"]))
        self.warnings([row["warning"]])

    def account(self, account: Account) -> None:
        """Add a study's methods, and the figures that it took from its service."""
        for method in account.methods:
            self.paragraph(method)
        if account.figures:
            self.table(
                [tr("Figure"), tr("Value"), tr("Source"), tr("Standing")],
                account.figures,
                style="text",
            )

    def run_warnings(self, run: Run) -> None:
        self.heading(tr("Warnings"))
        texts = [*run.warnings, *run.skipped]
        self.warnings(texts[:_MAX_WARNINGS])
        if texts[_MAX_WARNINGS:]:
            self.paragraph(
                tr(
                    "There are {count} warnings in all. These are the other {rest}:",
                    count=len(texts),
                    rest=len(texts) - _MAX_WARNINGS,
                )
            )
            self.table([tr("Warning")], ([text] for text in texts[_MAX_WARNINGS:]), style="text")
        if not run.warnings and not run.skipped:
            self.paragraph(tr("There are none."))

    def columns(self, run: Run) -> None:
        """Add what became of each column of the tables that were read."""
        if run.accounts:
            self.heading(tr("Columns read"))
        for title, account in run.accounts.items():
            self.paragraph(f"{title}. {account.note}".strip())
            self.table([tr("Standing"), tr("Columns")], account.rows(), style="text")

    def sign_off(self, run: Run, transmitters: Sequence[Station]) -> None:
        """Every input, what made the report and when, and lines for whoever answers for it."""
        self.heading(tr("Inputs"))
        rows = [[f"{one.label} [{one.name}]", one.value] for one in given(run, transmitters)]
        self.table([tr("Input"), tr("Value")], rows, style="text")
        made = tr(
            "Made with Ground Wave {version} for QGIS, on {day}.",
            version=_version(),
            day=date.today().isoformat(),
        )
        lines = "".join(
            f"<span>{escape(text)}</span>" for text in (tr("Prepared by"), tr("Signature and date"))
        )
        self._ending = [f"<p>{escape(made)}</p>", f'<div class="sign">{lines}</div>']

    def ends(self, route: Route) -> None:
        (tx_lon, tx_lat), (rx_lon, rx_lat) = route.vertices[[0, -1]]
        self.paragraph(
            tr(
                "From the transmitter at {tx_lat:.4f}, {tx_lon:.4f} to the receiver at "
                "{rx_lat:.4f}, {rx_lon:.4f} (latitude, longitude), on azimuth {azimuth:.1f}°.",
                tx_lat=tx_lat,
                tx_lon=tx_lon,
                rx_lat=rx_lat,
                rx_lon=rx_lon,
                azimuth=route.azimuth,
            )
        )

    def warnings(self, texts: Iterable[str]) -> None:
        self._body += [f'<p class="warning">{escape(text)}</p>' for text in texts if text]

    def table(
        self, header: Sequence[str], rows: Iterable[Sequence[object]], style: str = ""
    ) -> None:
        def line(tag: str, cells: Sequence[object]) -> str:
            return (
                "<tr>" + "".join(f"<{tag}>{escape(str(cell))}</{tag}>" for cell in cells) + "</tr>"
            )

        self._body += [
            f'<table class="{style}">' if style else "<table>",
            f"<thead>{line('th', header)}</thead>",
            *(line("td", row) for row in rows),
            "</table>",
        ]

    def figure(self, figure: Figure, description: str) -> None:
        data = base64.b64encode(rendered(figure)).decode("ascii")
        self._body.append(f'<img alt="{escape(description)}" src="data:image/png;base64,{data}">')

    def content(self) -> bytes:
        head = f'<meta charset="utf-8"><title>{self._title}</title><style>{_STYLE}</style>'
        body = "\n".join([*self._body, *self._ending])
        language = tr("en")  # Each translation gives its own code.
        page = f'<html lang="{language}"><head>{head}</head><body>\n{body}\n</body></html>'
        return f"<!DOCTYPE html>\n{page}\n".encode()
