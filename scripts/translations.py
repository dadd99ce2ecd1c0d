"""Brings each Qt translation file in step with the source. New texts are left unfinished."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "resources" / "i18n"


def templates() -> list[str]:
    """Every text that tr() takes, and every paragraph of the help."""
    found = []
    for folder in ("algorithms", "core", "provider"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            calls = [
                (node.lineno, node.col_offset, str(node.args[0].value))
                for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
                if isinstance(node, ast.Call)
                and getattr(node.func, "id", "") == "tr"
                and isinstance(node.args[0], ast.Constant)
            ]
            found += [text for *_, text in sorted(calls)]
    for page in sorted((ROOT / "resources" / "help").glob("*.txt")):
        paragraphs = page.read_text(encoding="utf-8").split("\n\n")
        found += [" ".join(paragraph.split()) for paragraph in paragraphs]
    return list(dict.fromkeys(found))


def translations(path: Path) -> dict[str, str]:
    """The finished entries of a .ts file."""
    return {
        message.findtext("source", ""): text.text
        for message in ElementTree.parse(path).iter("message")
        for text in message.iter("translation")
        if text.text and not text.get("type")
    }


def update(path: Path, known: dict[str, str]) -> int:
    """Rewrite a file's messages, and count those that still need translating."""
    tree, texts = ElementTree.parse(path), templates()
    (context,) = tree.iter("context")
    context[:] = [element for element in context if element.tag != "message"]
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in known else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(tree, "")
    body = ElementTree.tostring(tree.getroot(), encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")
    return len(set(texts) - set(known))


if __name__ == "__main__":
    for file in sorted(FOLDER.glob("*.ts")):
        print(f"{file.name}: {update(file, translations(file))} to translate")
