"""Collects the texts to translate. Run it to bring the Qt Linguist files up to date.

lupdate cannot see them: the core has no Qt, and the library's texts are in TOML.
"""

import ast
import subprocess
import sysconfig
import tomllib
from functools import cache
from pathlib import Path
from shutil import which
from xml.etree import ElementTree

from chasles.files.library import built_in_topics

ROOT = Path(__file__).parent.parent
RESOURCES = ROOT / "resources" / "chasles_resources"
FRENCH = RESOURCES / "translations" / "chasles_fr.ts"
_CALLS = {"tr", "translated", "Message", "ChaslesError", "UnfinishedError", "ContradictionError"}


@cache
def calls_with_a_constant():
    """Each one's file, the node that it calls, and its first argument."""
    return [
        (path, node.func, node.args[0].value)
        for path in sorted([*(ROOT / "core").rglob("*.py"), *(ROOT / "app").rglob("*.py")])
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant)
    ]


def texts():
    calls = calls_with_a_constant()
    found = [value for _, called, value in calls if getattr(called, "id", "") in _CALLS]
    for path in sorted((RESOURCES / "mechanisms").glob("*.toml")):
        found += _prose(tomllib.loads(path.read_text(encoding="utf-8")))
    return list(dict.fromkeys([*found, *built_in_topics()]))


def _prose(value):
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        if isinstance(item, dict | list):
            yield from _prose(item)
        elif key in ("name", "description"):
            yield item.strip()


def translations():
    messages = ElementTree.parse(FRENCH).iter("message") if FRENCH.exists() else ()
    return {m.findtext("source"): m.findtext("translation") for m in messages}


def update(known):
    root = ElementTree.Element("TS", version="2.1", language="fr_FR")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Chasles"
    for text in sorted(texts()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    FRENCH.write_text(
        heading + ElementTree.tostring(root, encoding="unicode") + "\n", encoding="utf-8"
    )
    subprocess.run(
        [which("pyside6-lrelease", path=sysconfig.get_path("scripts")), FRENCH], check=True
    )


if __name__ == "__main__":
    update(translations())
