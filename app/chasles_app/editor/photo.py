"""The photograph under the sketch: takes one in, reads it within bounds, and paints it."""

import cmath
import math
import os
from pathlib import Path

from PySide6.QtCore import QBuffer, QMimeData, QObject, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QImage, QImageReader, QPainter, QPixmap
from PySide6.QtWidgets import QFileDialog, QWidget

from chasles.editor.background import IMAGE, image_path, with_centre, with_width
from chasles.errors import ChaslesError
from chasles.files.editing import value_at, with_value
from chasles.model.background import Background
from chasles_app.document.document import Document
from chasles_app.document.photo_files import keep_pasted
from chasles_app.render.diagram.camera import Camera
from chasles_app.widgets.folders import last_folder, remember_folder
from chasles_app.widgets.language import tr, tr_message

LONGEST_SIDE = 2400
# A JPEG is shrunk as it is read. Any other image is first read whole, at 4 bytes a pixel or more.
_MOST_JPEG_PIXELS, _MOST_OTHER_PIXELS = 110 * 10**6, 25 * 10**6
_ENDINGS = (".jpg", ".jpeg", ".png", ".bmp", ".gif", ".webp", ".tif", ".tiff", ".heic")
_SHARE_OF_VIEW = 0.92


def _bounded(size: QSize) -> QSize:
    share = min(LONGEST_SIDE / max(size.width(), size.height()), 1)
    return QSize(max(round(size.width() * share), 1), max(round(size.height() * share), 1))


def read_photo(path: Path) -> QImage:
    """Upright, as the camera was held."""
    if not os.path.isfile(path):  # noqa: PTH113 - Path's raises for a name that is too long
        raise ChaslesError("The photograph {path} was not found.", path=path)
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    image, size = QImage(), reader.size()
    if not size.isEmpty():
        most = _MOST_JPEG_PIXELS if reader.format().data() == b"jpeg" else _MOST_OTHER_PIXELS
        if size.width() * size.height() > most:
            raise ChaslesError(
                "{name} has more than {limit} million pixels: save it as a smaller JPEG.",
                name=path.name,
                limit=most // 10**6,
            )
        reader.setScaledSize(_bounded(size))
        image = reader.read()
    if image.isNull():
        raise ChaslesError(
            "{name} cannot be read as an image. Use a JPEG or a PNG.", name=path.name
        )
    return image


def _image_file(data: QMimeData) -> Path | None:
    paths = (Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile())
    return next((path for path in paths if path.suffix.lower() in _ENDINGS), None)


def holds_photo(data: QMimeData | None) -> bool:
    """A spreadsheet offers a picture of its cells too, beside their text."""
    if data is None:
        return False
    return bool(_image_file(data)) or (data.hasImage() and "\t" not in data.text())


def _as_jpeg(image: QImage) -> bytes:
    if image.isNull():
        raise ChaslesError(
            "{name} cannot be read as an image. Use a JPEG or a PNG.", name=tr("pasted data")
        )
    sheet = QImage(_bounded(image.size()), QImage.Format.Format_RGB32)
    sheet.fill(Qt.GlobalColor.white)
    with QPainter(sheet) as painter:
        smooth = Qt.TransformationMode.SmoothTransformation
        painter.drawImage(0, 0, image.scaled(sheet.size(), mode=smooth))
    buffer = QBuffer()
    sheet.save(buffer, "JPEG", 92)  # type: ignore[call-overload]
    return bytes(buffer.data().data())


class Photo(QObject):
    added = Signal()

    def __init__(self, document: Document, board: QWidget) -> None:
        super().__init__(board)
        self.document, self.board = document, board
        self.image: QImage | None = None
        self.problem = ""
        self._written: str | None = None
        self._painted: tuple[Camera, Background, QPixmap] | None = None
        document.opened.connect(self._forget)

    def _forget(self) -> None:
        self._written, self.image, self.problem, self._painted = None, None, "", None

    def refresh(self) -> None:
        """Reads the image that the file names, if that has changed."""
        if (written := value_at(self.document.source, IMAGE)) == self._written:
            return
        self._forget()
        self._written = written
        if written is not None:
            try:
                self.image = read_photo(image_path(written, self.document.file.folders))
            except ChaslesError as error:
                self.problem = tr_message(error)

    def choose(self, camera: Camera) -> None:
        patterns = " ".join(f"*{ending}" for ending in _ENDINGS)
        kinds = tr("Images ({patterns});;All files (*)", patterns=patterns)
        title, folder = tr("Choose a photograph"), str(last_folder("photos"))
        if path := QFileDialog.getOpenFileName(self.board, title, folder, kinds)[0]:
            remember_folder(Path(path), "photos")
            self.use(Path(path), camera)

    def take(self, data: QMimeData, camera: Camera) -> None:
        """What was dropped or pasted."""
        try:
            self.use(_image_file(data) or keep_pasted(_as_jpeg(QImage(data.imageData()))), camera)
        except ChaslesError as error:
            self.document.refuse(error)

    def use(self, path: Path, camera: Camera) -> None:
        """It fills the view. One that stands in for a lost photograph keeps its place and scale."""
        try:
            image = read_photo(path)
        except ChaslesError as error:
            self.document.refuse(error)
            return
        written = path.absolute().as_posix()
        source = with_value(self.document.source, IMAGE, written)
        if not self.problem:
            width = min(camera.width, camera.height * image.width() / image.height())
            source = with_centre(source, complex(*camera.centre))
            source = with_width(source, _SHARE_OF_VIEW * width / camera.scale)
        self._forget()
        self._written, self.image = written, image
        if self.document.edit(lambda _: source):
            self.added.emit()

    def corners(self, background: Background | None) -> list[complex]:
        if self.image is None or background is None:
            return []
        right = cmath.rect(background.width / 2, background.angle)
        up = 1j * right * self.image.height() / self.image.width()
        return [background.centre + a * right + b * up for a in (-1, 1) for b in (-1, 1)]

    def paint(self, painter: QPainter, camera: Camera, background: Background) -> None:
        if self.image is None:
            return
        if self._painted is None or self._painted[:2] != (camera, background):
            self._painted = camera, background, self._seen(self.image, camera, background)
        painter.drawPixmap(0, 0, self._painted[2])

    def _seen(self, image: QImage, camera: Camera, background: Background) -> QPixmap:
        """Kept between frames, since resampling it takes longer than all the rest."""
        ratio = self.board.devicePixelRatioF()
        pixmap = QPixmap(self.board.size() * ratio)
        pixmap.setDevicePixelRatio(ratio)
        pixmap.fill(Qt.GlobalColor.transparent)
        offset = (background.centre - complex(*camera.centre)) * camera.scale
        width = background.width * camera.scale
        height = width * image.height() / image.width()
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.setOpacity(background.opacity)
            painter.translate(camera.width / 2 + offset.real, camera.height / 2 - offset.imag)
            painter.rotate(-math.degrees(background.angle))
            painter.drawImage(QRectF(-width / 2, -height / 2, width, height), image)
        return pixmap
