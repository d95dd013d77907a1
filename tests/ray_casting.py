"""What is really in front at each pixel of a view of solids: a second route to their hiding."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage, QPainter

from chasles_app.render.solid.faces import paint_of

# In pixels. Surfaces closer than this are one and the same.
LEVEL = 1.0


def depths(piece, camera, seen, pixels):
    """Of its nearest surface at each pixel, or minus infinity."""

    def placed(local):
        in_body = piece.start + local @ piece.axes
        turned = in_body @ seen.rotation(piece.body)[0].T
        return camera.pixels(turned + seen.to_frame(piece.body)[0])

    if piece.outline is None:
        ((x, y, z),) = placed(np.zeros((1, 3)))
        left = (piece.scale[0] * camera.scale) ** 2 - ((pixels - (x, y)) ** 2).sum(axis=1)
        return np.where(left > 0, z + np.sqrt(np.abs(left)), -np.inf)
    nearest, within = np.full(len(pixels), -np.inf), np.zeros((2, len(pixels)), bool)
    for loop in piece.outline.loops:
        flat = np.column_stack([loop.real, loop.imag]) * piece.scale
        low = placed(np.column_stack([flat, 0 * loop.real]))
        high = placed(np.column_stack([flat * piece.taper, 0 * loop.real + piece.length]))
        low_next, high_next = np.roll(low, -1, axis=0), np.roll(high, -1, axis=0)
        for corners in ((low, low_next, high), (low_next, high_next, high)):
            depth, is_hit = _triangles(*corners, pixels)
            nearest = np.maximum(nearest, np.where(is_hit, depth, -np.inf).max(axis=1))
        within ^= [_inside(rim, pixels) for rim in (low, high)]
    for is_within, height in zip(within, (0, piece.length), strict=True):
        corners = placed(np.array([[0, 0, height], [1, 0, height], [0, 1, height]]))
        depth = _triangles(*corners[:, None], pixels)[0][:, 0]
        nearest = np.maximum(nearest, np.where(is_within & np.isfinite(depth), depth, -np.inf))
    return nearest


def _triangles(a, b, c, pixels):
    u, v, offset = b - a, c - a, pixels[:, None] - a[:, :2]
    area = u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]
    area = np.where(np.abs(area) > 1e-6, area, np.nan)
    s = (offset[..., 0] * v[:, 1] - offset[..., 1] * v[:, 0]) / area
    t = (offset[..., 1] * u[:, 0] - offset[..., 0] * u[:, 1]) / area
    return a[:, 2] + s * u[:, 2] + t * v[:, 2], (s >= 0) & (t >= 0) & (s + t <= 1)


def _inside(rim, pixels):
    (x0, y0, _), (x1, y1, _), (x, y) = rim.T, np.roll(rim, -1, axis=0).T, pixels.T[..., None]
    crosses = ((y0 > y) != (y1 > y)) & (((x - x0) * (y1 - y0) < (y - y0) * (x1 - x0)) == (y1 > y0))
    return crosses.sum(axis=1) % 2 == 1


def painted_pieces(view):
    """(row, column): the piece that the painter leaves on top, or −1."""
    image = QImage(round(view.camera.width), round(view.camera.height), QImage.Format.Format_RGB32)
    image.fill(0)
    with QPainter(image) as painter:
        painter.setPen(Qt.PenStyle.NoPen)
        for part in view.order(view.shown):
            painter.setBrush(QColor(part.piece + 1))
            for face in view.faces(part, paint_of("#000", "#fff", 1.0)):
                painter.drawPath(face.shape)
    numbers = np.frombuffer(image.constBits(), np.uint32).reshape(image.height(), -1) & 0xFFFFFF
    return numbers.astype(int) - 1


def wrongly_hidden(view, seen, step=3):
    """The pixels that show a piece which another really hides, and how many show any piece."""
    painted = painted_pieces(view)
    rows, columns = (step * each for each in np.nonzero(painted[::step, ::step] >= 0))
    pixels, shown = np.column_stack([columns, rows]) + 0.5, painted[rows, columns]
    found = np.full((len(view.model.pieces), len(pixels)), -np.inf)
    for index, (low, high) in enumerate(zip(*view.bounds.box, strict=True)):
        near = ((low[:2] - 20 < pixels) & (pixels < high[:2] + 20)).all(axis=1)
        found[index, near] = depths(view.model.pieces[index], view.camera, seen, pixels[near])
    own = found[shown, np.arange(len(pixels))]
    is_wrong = np.isfinite(own) & (own < found.max(axis=0) - LEVEL)
    return pixels[is_wrong], len(pixels)
