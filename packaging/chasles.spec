"""Builds dist/chasles, a folder that runs with no Python: `pyinstaller packaging/chasles.spec`."""

import re
import shutil
import sys
import sysconfig
from importlib.metadata import distribution, packages_distributions
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files

ROOT = Path(SPECPATH).parent
PACKAGES = [ROOT / "core/chasles", ROOT / "app/chasles_app", ROOT / "resources/chasles_resources"]
# Libraries import these if they find them, and Chasles never needs them.
UNUSED_MODULES = """
    IPython OpenGL PyQt5 PyQt6 _pytest cupy h5py hypothesis matplotlib mypy numba pandas py pygments
    pytest readline setuptools tkinter PIL.AvifImagePlugin PIL.ImageTk PySide6.QtDBus
    PySide6.QtNetwork PySide6.QtTest PySide6.QtUiTools pyqtgraph.examples pyqtgraph.opengl
""".split()
UNUSED_FILES = re.compile(
    # Qt's other languages, its stand-in for OpenGL, and its plugins for screens with no desktop.
    r"translations/(?!qtbase_fr|chasles)|opengl32sw|[eE]gl[fF][sS]|egldevice|qvnc|linuxfb"
    r"|plugins/generic|Qt6Network"
    # GTK's theme would mix these copies with the GTK of another machine.
    r"|qgtk3|^lib(atk|cairo|gdk|gtk|pango|pixman)"
)
LICENCE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def own_modules():
    """All of them, since the commands and the pages are imported by name."""
    for package in PACKAGES:
        for file in package.rglob("*.py"):
            parts = file.relative_to(package.parent).with_suffix("").parts
            if parts[-1] != "__main__":
                yield ".".join(parts).removesuffix(".__init__")


def own_data():
    for file in PACKAGES[-1].rglob("*"):
        if file.suffix in (".toml", ".txt", ".svg", ".qm"):
            yield str(file), str(file.parent.relative_to(PACKAGES[-1].parent))


def icon():
    """Only Windows keeps one in the program. PyInstaller converts it."""
    if sys.platform != "win32":
        return None
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(PACKAGES[-1] / "icons/chasles.svg"))
    reader.setScaledSize(QSize(256, 256))
    path = str(Path(workpath) / "chasles.png")
    return path if reader.read().save(path) else None


def copy_licences(analysis, folder):
    """Of Chasles, of Python, and of each library that went in."""
    shutil.copytree(ROOT / "packaging/licences", folder)
    shutil.copy(ROOT / "LICENSE", folder / "Chasles.txt")
    for home in (sysconfig.get_path("stdlib"), sys.base_prefix):
        for file in Path(home).glob("LICENSE.txt"):
            shutil.copy(file, folder / "Python.txt")
    owners = packages_distributions()
    tops = {re.split(r"[./\\]", name)[0] for name, *_ in analysis.pure + analysis.binaries}
    for name in {name for top in tops for name in owners.get(top, ())} - {"chasles"}:
        library = distribution(name)
        target = folder / f"{library.name}-{library.version}"
        for file in library.files or ():
            is_text = file.suffix not in (".py", ".pyc") and file.locate().is_file()
            if is_text and (LICENCE.search(str(file)) or file.name == "METADATA"):
                copy = target.joinpath(*file.parts[1:])
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(file.locate(), copy)


analysis = Analysis(
    [str(ROOT / "packaging/launcher.py")],
    pathex=[str(package.parent) for package in PACKAGES],
    hiddenimports=list(own_modules()),
    datas=[
        *own_data(),
        *collect_data_files("ziamath"),
        *collect_data_files("ziafont"),
        *collect_data_files("latex2mathml"),
    ],
    excludes=UNUSED_MODULES,
)
files = [
    entry
    for entry in analysis.binaries + analysis.datas
    if not UNUSED_FILES.search(Path(entry[0]).as_posix())
]
modules = PYZ(analysis.pure)
shared = {"exclude_binaries": True, "upx": False, "icon": icon()}
COLLECT(
    EXE(modules, analysis.scripts, name="chasles", **shared),
    EXE(
        modules,
        analysis.scripts,
        [("X no_console", None, "OPTION")],
        name="chasles-gui",
        console=False,
        **shared,
    ),
    files,
    name="chasles",
)
copy_licences(analysis, Path(DISTPATH) / "chasles/licences")
