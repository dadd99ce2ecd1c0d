"""Reads a report's tables."""

from html.parser import HTMLParser
from pathlib import Path


class Page(HTMLParser):
    """`tables` has each table's rows, as dictionaries by heading."""

    def __init__(self, path):
        super().__init__()
        self._tables, self._is_in_cell, self.text = [], False, ""
        self.feed(Path(path).read_text(encoding="utf-8"))
        self.tables = [[dict(zip(header, row)) for row in rows] for header, *rows in self._tables]

    def handle_starttag(self, tag, attributes):
        self._is_in_cell = tag in ("th", "td")
        if tag == "table":
            self._tables.append([])
        elif tag == "tr":
            self._tables[-1].append([])
        elif self._is_in_cell:
            self._tables[-1][-1].append("")

    def handle_endtag(self, tag):
        self._is_in_cell = False
        self.text += " "

    def handle_data(self, data):
        self.text += data
        if self._is_in_cell:
            self._tables[-1][-1][-1] += data.strip()

    def table(self, heading):
        """The first table that has this heading."""
        return next(rows for rows in self.tables if rows and heading in rows[0])
