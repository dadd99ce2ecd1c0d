"""Every text is translated, and the compiled files say what their sources do."""

import runpy
from string import Formatter

import pytest
from qgis.PyQt.QtCore import QCoreApplication, QTranslator
from support import ROOT
from support.texts import untranslated

SCRIPT = runpy.run_path(str(ROOT / "scripts" / "translations.py"))
FILES = sorted(SCRIPT["FOLDER"].glob("*.ts"))


def shape(text):
    """What a translation must keep: its placeholders, and the number of its file filters."""
    fields = sorted(
        (name, spec, how or "") for _, name, spec, how in Formatter().parse(text) if name
    )
    return fields, text.count("(*")


def test_every_text_goes_through_tr():
    assert untranslated() == []


def test_there_is_spanish_and_it_says_who_made_it():
    assert "language model" in (SCRIPT["FOLDER"] / "groundwave_es.ts").read_text(encoding="utf-8")


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_translation_is_whole_and_compiled(qgis_app, path):
    known, translator = SCRIPT["translations"](path), QTranslator()
    assert set(SCRIPT["templates"]()) == set(known), (
        "Run 'make translations', and fill in the gaps."
    )
    assert [text for text, ours in known.items() if shape(text) != shape(ours)] == []
    assert translator.load(str(path.with_suffix(".qm")))
    QCoreApplication.installTranslator(translator)
    found = {text: QCoreApplication.translate("GroundWave", text) for text in known}
    QCoreApplication.removeTranslator(translator)
    assert found == known
