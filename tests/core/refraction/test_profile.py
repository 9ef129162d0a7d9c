from support.synthetic import lay_line

from seismic_bedrock.core.refraction.profile import shot_sides


def test_a_geophone_at_the_shot_belongs_to_its_longer_side():
    line = lay_line(count=5, spacing=1, shots=[0, 1, 4])
    sides = [(shot, way, line.picks.geophone[picks].tolist()) for shot, way, picks in shot_sides(line)]
    assert sides == [(0, 1, [0, 1, 2, 3, 4]), (1, 1, [1, 2, 3, 4]), (1, -1, [0]), (2, -1, [4, 3, 2, 1, 0])]
