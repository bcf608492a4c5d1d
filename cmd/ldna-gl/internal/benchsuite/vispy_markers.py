"""The peer of the benchmark: the same words as VisPy markers, along the same path.

Arguments: a word list, the number of frames, and the remark for the first frame.
"""
import json
import math
import re
import sys
import time

import numpy as np
import vispy

vispy.use(app="egl")
from vispy import gloo, scene  # noqa: E402

path, frames, remark = sys.argv[1], int(sys.argv[2]), sys.argv[3]

with open(path, "rb") as f:
    words = list(set(re.findall(rb"^[a-z]+$", f.read().lower(), re.M)))
# Twelve letters are more than a float32 position can hold.
digits = np.array(words, dtype="S12").view(np.uint8).reshape(-1, 12) & 31
weights = 27.0 ** -np.arange(1, 7)
points = np.stack([digits[:, 0::2] @ weights, digits[:, 1::2] @ weights], axis=1).astype(np.float32)

canvas = scene.SceneCanvas(size=(1920, 1080), show=False)
view = canvas.central_widget.add_view()
markers = scene.visuals.Markers(parent=view.scene)
markers.set_data(points, size=3, edge_width=0, face_color=(0.25, 0.45, 0.88, 1))
view.camera = scene.PanZoomCamera(aspect=1)
view.camera.flip = (False, True, False)

# As canvas.render does, but without reading the picture back.
target = gloo.FrameBuffer(color=gloo.RenderBuffer((1080, 1920)), depth=gloo.RenderBuffer((1080, 1920)))
canvas.set_current()
canvas.push_fbo(target, (0, 0), canvas.size)


def draw(x, y, width):
    side = width * 1080 / 960  # the map is 960 pixels high in ldna-gl
    view.camera.rect = (x - side / 2, y - side / 2, side, side)
    canvas.context.clear(color=True, depth=True)
    canvas.draw_visual(canvas.scene)
    gloo.finish()


def camera(t):
    """The course of words.Course: round the overview, van Wijk's flight to BANANA, and back."""
    if t < 1 / 3:
        angle = 6 * math.pi * t
        return 0.5 + 0.25 * math.sin(angle), 0.5 + 0.02 * math.sin(2 * angle), 1
    dx, dy, w1 = 2 / 27 + 14 / 729 + 14 / 19683 - 0.5, 1 / 27 + 1 / 729 + 1 / 19683 - 0.5, 1 / 729
    d = math.hypot(dx, dy)
    r0 = -math.asinh((w1**2 - 1 + 4 * d**2) / (4 * d))
    r1 = -math.asinh((w1**2 - 1 - 4 * d**2) / (4 * w1 * d))
    r = r0 + (r1 - r0) * (1 - abs(3 * t - 2))
    share = (math.cosh(r0) * math.tanh(r) - math.sinh(r0)) / 2 / d
    return 0.5 + share * dx, 0.5 + share * dy, math.cosh(r0) / math.cosh(r)


draw(*camera(0))
print(remark, file=sys.stderr, flush=True)
if np.count_nonzero(target.read()[:, :, 2] > 100) < min(len(words), 1000):
    sys.exit("VisPy drew no words")

times = []
for i in range(1, frames + 1):
    start = time.perf_counter()
    draw(*camera(i / frames))
    times.append(1000 * (time.perf_counter() - start))


def quantile(values, q):
    return sorted(values)[math.ceil(q * len(values)) - 1]


json.dump(
    {
        "renderer": gloo.gl.glGetParameter(gloo.gl.GL_RENDERER),
        "frames": frames,
        "median_ms": quantile(times, 0.5),
        "p99_ms": quantile(times, 0.99),
        "overview_median_ms": quantile(times[: max(1, frames // 3 - 1)], 0.5),
    },
    sys.stdout,
)
