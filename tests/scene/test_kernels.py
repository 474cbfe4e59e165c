import gc

import numpy as np

from gorka.quick.loading import Kernel, kernels, wait_for_kernels
from gorka.recording.recording import CutStatus


def rolls_s(cut):
    return next(time_s for time_s, status in cut.history if status is CutStatus.ROLLING)


def test_compiled_kernels_show_what_numpy_shows(studio, demo_recording, monkeypatch):
    cuts, random = demo_recording.cuts, np.random.default_rng(4)
    shots = [
        (camera, cut.vehicles[0], rolls_s(cut) + random.uniform(2, 12))
        for camera, cut in zip(("hump", "follow", "cab"), random.choice(cuts, 3), strict=True)
    ]

    def shoot(camera, vehicle, time_s):
        studio.camera.use(camera)
        studio.camera.follow(vehicle)
        state = studio.state_at(time_s)
        return vars(state), studio.draw(state), studio.scene.labels.placed

    with kernels(quick=False):
        expected = [shoot(*shot) for shot in shots]
    with kernels(quick=True):
        for shot in shots:
            shoot(*shot)
            wait_for_kernels()
        gc.unfreeze()  # or it would not list them
        every = [each for each in gc.get_objects() if type(each) is Kernel]
        assert every
        for kernel in every:
            assert kernel.compiled, kernel.plain.__name__
            monkeypatch.setattr(kernel, "plain", None)  # so that none can fall back on NumPy
        found = [shoot(*shot) for shot in shots]

    for (state, picture, labels), (plain_state, plain_picture, plain_labels) in zip(
        found, expected, strict=True
    ):
        np.testing.assert_equal(state, plain_state)
        assert labels == plain_labels
        assert (
            np.abs(picture - plain_picture).max(axis=2) > 2
        ).sum() <= 5  # sines may differ in the last bit
    assert any(labels for *_, labels in found)
