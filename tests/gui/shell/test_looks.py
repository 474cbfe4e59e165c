import numpy as np

from gorka.scene.drawing import palette


def test_the_view_menu_colours_the_wagons_and_brings_the_night(newcomer, demo_path):
    newcomer.drop(demo_path)
    newcomer.clock.pause()
    swatch = np.round(255 * np.array(palette.RAMP[-1][:3]))

    def after(command):
        newcomer.bench.actions[command].trigger()
        newcomer.settle()
        image = newcomer.picture()[..., :3]
        return (image == swatch).all(axis=2).sum() > 100, image[:40].mean() < 80

    commands = "colour natural", "colour load", "light night", "colour natural", "light clock"
    assert list(map(after, commands)) == [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
