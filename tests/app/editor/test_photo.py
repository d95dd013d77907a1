"""A photograph under the sketch."""

import shutil
import struct
import tomllib

import pytest
from PySide6.QtCore import QBuffer, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QColor, QDropEvent, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QSlider

from chasles_app.editor.photo import LONGEST_SIDE, read_photo
from gui import click, open_in, press, type_in
from sketching import clicks, spot, status, take, use

CONTROL = Qt.KeyboardModifier.ControlModifier


def picture(width=400, height=200):
    """Red on the left, blue on the right."""
    image = QImage(2, 1, QImage.Format.Format_RGB32)
    image.setPixelColor(0, 0, QColor("red"))
    image.setPixelColor(1, 0, QColor("blue"))
    return image.scaled(width, height)


def drop(window, path):
    view, data = window.workspace.sketch_editor.view, QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    event = QDropEvent(QPointF(view.rect().center()), *how)
    event.ignore()
    view.dragEnterEvent(event)  # Qt lets only the system start a drag
    assert event.isAccepted()
    view.dropEvent(event)


def colour_at(window, place):
    image = window.workspace.sketch_editor.view.grab().toImage()
    colour = image.pixelColor(spot(window, place))
    lead = colour.red() - colour.blue()
    return "red" if lead > 60 else "blue" if lead < -60 else None


def photo(window):
    return window.document.sketch().background


@pytest.fixture
def file(tmp_path):
    (tmp_path / "photos").mkdir()
    picture().save(str(path := tmp_path / "photos" / "essuie glace é.png"))
    return path


def test_it_is_chosen_scaled_moved_faded_and_removed(empty, file, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(file), ""))
    editor, inspector = empty.workspace.sketch_editor, empty.workspace.inspector
    take(empty, "photo")
    centre, width = 1000 * photo(empty).centre, 1000 * photo(empty).width
    for place in (centre - width / 4, centre + width / 4):
        click(editor.view, spot(empty, place))
    for text, message in (("2 kg", "a length is needed"), ("0", "above zero"), ("0,25 m", "")):
        type_in(editor.prompt.field, text)
        assert message in empty.workspace.notice.text()
    assert photo(empty).width == pytest.approx(0.5, rel=0.01)
    assert (editor.view.tool, editor.snap.isChecked()) == ("link", False)
    centre = 1000 * photo(empty).centre
    assert [colour_at(empty, centre + x) for x in (-200, 50, 200)] == ["red", "blue", "blue"]
    use(empty, "photo", centre, centre + 50, centre + 100)
    assert colour_at(empty, centre + 50) == "red"
    QTest.keyClick(inspector.form.findChild(QSlider), Qt.Key.Key_PageDown)
    assert photo(empty).opacity == 0.5
    click(inspector.remove)
    assert colour_at(empty, centre + 50) is None
    for _ in range(3):
        press(empty, "Z", CONTROL)
    assert 1000 * photo(empty).centre == centre
    assert colour_at(empty, centre + 200) == "blue"


def test_its_path_follows_the_file_and_a_lost_one_is_only_noted(empty, file, tmp_path):
    drop(empty, file)
    clicks(empty, "gear", 0, 60)
    first, second = tmp_path / "a.toml", tmp_path / "class" / "b.toml"
    second.parent.mkdir()
    assert empty.storage.write(first)
    open_in(empty, first)
    assert empty.storage.write(second)
    written = [tomllib.loads(p.read_text("utf-8"))["background"]["image"] for p in (first, second)]
    assert written == [f"photos/{file.name}", f"../photos/{file.name}"]
    assert not empty.document.file.modified
    width, moved = photo(empty).width, shutil.move(file, tmp_path / "moved.png")
    open_in(empty, second)
    assert "was not found" in status(empty)
    assert not empty.document.problem
    file.write_text("no image")
    drop(empty, file)
    assert "cannot be read as an image" in empty.workspace.notice.text()
    drop(empty, moved)
    assert (status(empty), photo(empty).width) == ("", width)


def test_a_pasted_one_is_saved_beside_the_file(empty, tmp_path, monkeypatch):
    monkeypatch.setattr("chasles_app.document.photo_files.pasted_folder", lambda: tmp_path / "app")
    QApplication.clipboard().setImage(picture())
    press(empty, "V", CONTROL)
    QApplication.clipboard().clear()
    assert empty.storage.write(tmp_path / "mine.toml")
    name = tomllib.loads((tmp_path / "mine.toml").read_text())["background"]["image"]
    assert [path.name for path in tmp_path.glob("*.jpg")] == [name]
    assert read_photo(tmp_path / name).pixelColor(300, 100).blue() > 240


def test_a_large_photo_is_shrunk_and_turned_as_the_camera_was_held(tmp_path):
    buffer = QBuffer()
    picture(4800, 1200).save(buffer, "JPEG")
    jpeg = buffer.data().data()
    quarter_turn = b"Exif\0\0MM\0*" + struct.pack(">IHHHIHHI", 8, 1, 0x112, 3, 1, 6, 0, 0)
    segment = b"\xff\xe1" + struct.pack(">H", len(quarter_turn) + 2) + quarter_turn
    (tmp_path / "phone.jpg").write_bytes(jpeg[:2] + segment + jpeg[2:])
    image = read_photo(tmp_path / "phone.jpg")
    assert (image.width(), image.height()) == (LONGEST_SIDE // 4, LONGEST_SIDE)
    assert image.pixelColor(300, 100).red() > 240
