"""The manual's examples run as written in a Python that cannot import QGIS or GDAL, and agree with Processing."""

import math
import re
import subprocess
import sys

import numpy as np
import pytest
from support import ROOT, interface, shot_gathers
from support.array_noise import TRIANGLES, true_velocity, wave_field
from support.noise_files import miniseed, noise, saf
from support.record_files import seg2, shot_file
from support.soundings import bent_time
from support.synthetic import flat_line

from seismic_bedrock.core import BedrockError, Boreholes, downhole, picking, planning, surface_waves

PAGE = (ROOT / "docs/scripting.md").read_text(encoding="utf-8")
EXAMPLES = {
    part.splitlines()[0]: "".join(re.findall(r"```python\n(.*?)```", part, re.DOTALL))
    for part in PAGE.split("\n## ")
    if "```python" in part
}
WITHOUT_QGIS = "import sys; sys.modules.update(dict.fromkeys(['qgis', 'PyQt5', 'PyQt6', 'osgeo']))\n"
approx = pytest.approx


def write_line(folder, name, seed, ends):
    line = flat_line([9], [600, 3000], seed=seed, count=24, shots=[0, 24, 48, 68, 92])
    rows = zip((line.shot_chainage[line.picks.shot] / 4).round(), line.picks.geophone, line.picks.time)
    picks = [f"{shot + 1:.0f} {geophone + 1} {time:.6f}" for shot, geophone, time in rows if shot != geophone]
    sensors = [f"{x} 100" for x in line.chainage]
    (folder / f"{name}.sgt").write_text("\n".join(["24", "# x z", *sensors, str(len(picks)), "# s g t", *picks, ""]))
    (folder / f"{name}.csv").write_text(
        "easting,northing\n" + "".join(f"{500_000 + x},{4_000_000 + y}\n" for x, y in ends)
    )


def check_map(folder, run):
    write_line(folder, "A", 1, [(0, 20), (92, 20)])
    write_line(folder, "B", 2, [(50, -20), (50, 72)])
    assert run()[-1][0] == approx(9, abs=0.3)


def check_picking(folder, run):
    for shot in (-2, 23, 48):
        shot_file(folder / "line1" / f"at{shot}.sg2", shot, depth=4.0)
    assert run()[0][0] == approx(4, abs=0.3)


def check_planning(folder, run):
    design, piles, chance, (soil, rock, _, _, low, high) = run()
    assert design[0] == approx(20 * math.sqrt(3600 / 2400), abs=0.05)
    assert piles == approx([4 + 1.2816 * 0.5 + 1] * 2, abs=0.005)
    assert chance[0] == approx(0.159)
    assert (soil, rock) == (800, 400)
    # Errors that were the same all over the pit would give the widest range.
    assert 400 - 1.4 * 100 < low < 300 and 500 < high < 400 + 1.4 * 100


def check_downhole(folder, run):
    np.savetxt(folder / "downhole.txt", [(depth, bent_time([12], [200, 900], depth, 2)) for depth in range(1, 31)])
    ((depth, _, _, vs30),) = run()
    assert (depth, vs30) == approx((12, 30 / (12 / 200 + 18 / 900)), rel=0.005)


def check_hvsr(folder, run):
    saf(folder / "station.saf", noise(5.0, seconds=300))
    assert run()[0][:2] == approx([5, 200 / (4 * 5)], rel=0.04)


def check_dispersion(folder, run):
    header = {"receivers": shot_gathers.OFFSETS, "SAMPLE_INTERVAL": shot_gathers.INTERVAL, "SOURCE_LOCATION": 0}
    (folder / "shot.sg2").write_bytes(seg2(shot_gathers.traces(), **header))
    np.savetxt(folder / "array.txt", TRIANGLES)
    for index, row in enumerate(wave_field(TRIANGLES, 160)):
        (folder / f"array{index}.mseed").write_bytes(miniseed(1000 * row, station=f"S{index}"))
    active, passive = run()
    assert active[0] == approx(shot_gathers.phase_law(20), rel=0.02)
    assert passive[0] == approx(true_velocity(8), rel=0.04)


def check_inversion(folder, run):
    ((vs30, _, low, high, _),) = run()
    truth = 30 / (8 / 200 + 22 / 500)
    assert vs30 == approx(truth, rel=0.04) and low < truth < high


CHECKS = {
    "From picks to a bedrock map": check_map,
    "Picking first breaks": check_picking,
    "Planning": check_planning,
    "Downhole times": check_downhole,
    "H/V": check_hvsr,
    "Dispersion curves": check_dispersion,
    "Vs from dispersion curves": check_inversion,
}


@pytest.mark.parametrize("heading", EXAMPLES | CHECKS)
def test_each_example_finds_the_truth(tmp_path, heading):
    def run():
        """The numbers in each line that the example prints."""
        command = [sys.executable, "-X", "utf8", "-c", WITHOUT_QGIS + EXAMPLES[heading]]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=False)
        assert done.returncode == 0, done.stderr
        return [[float(one) for one in re.findall(r"[0-9]+(?:\.[0-9]+)?", line)] for line in done.stdout.splitlines()]

    (tmp_path / "seismic_bedrock").symlink_to(ROOT)
    CHECKS[heading](tmp_path, run)


def test_the_table_has_every_public_name_and_no_other():
    listed = {".".join(pair) for pair in re.findall(r"^\| `(core[\w.]*)` \| `(\w+)` \|", PAGE, re.MULTILINE)}
    offered = {line for line in interface.public_names() if re.fullmatch(r"core(\.[a-z_]+)?\.\w+", line)}
    assert listed == offered


def test_a_borehole_calibrates_hvsr_depths_only_with_positions(tmp_path):
    curves = [surface_waves.hvsr_curve([saf(tmp_path / f"{f0}.saf", noise(f0, seconds=300))]) for f0 in (6.0, 3.0)]
    hole = Boreholes(("B",), *np.array([[0.0], [0.0], [10.0], [0.2]]), np.array([True]))
    found = surface_waves.hvsr_depths(curves, cover_vs=999, positions=[(3, 0), (80, 0)], boreholes=hole)
    assert found.depth == approx([10, 20], rel=0.05)
    assert [one.code for one in found.findings] == [
        "power_law",
        "shallow_error",
        "exponent_assumed",
        "law_extrapolated",
    ]
    with pytest.raises(BedrockError, match="need positions"):
        surface_waves.hvsr_depths(curves, boreholes=hole)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: picking.pick_survey([]), "at least one record"),
        (lambda: planning.design_spread([10], [600]), "one velocity for each"),
        (lambda: planning.design_spread([10], [600, 3000], channels=1), "6 channels"),
        (lambda: planning.founding_depths(100, 96, 0.5, confidence=90), "share"),
        (lambda: planning.pit_volumes([(0, 0), (1, 1)], 94, ground=np.add, rock=np.add), "outline"),
        (lambda: downhole.invert_downhole([1, 2], [0.01]), "a time for each depth"),
        (lambda: downhole.invert_downhole([1], [0.01], wave="SH"), "one of: P, S"),
        (lambda: downhole.invert_downhole([1], [0.01], method="rays"), "one of: layers"),
        (lambda: surface_waves.hvsr_curve([]), "at least one record"),
        (lambda: surface_waves.active_dispersion(["a"], method="remi"), "one of: masw"),
        (lambda: surface_waves.passive_dispersion(["a", "b"], positions=[(0, 0)]), "for each of its files"),
        (lambda: surface_waves.DispersionCurve([5], [200], [4], wave="Love"), "one of: rayleigh"),
        (lambda: surface_waves.invert_dispersion([], layers=1), "two layers"),
    ],
)
def test_a_scripts_mistake_is_named(call, message):
    with pytest.raises(BedrockError, match=message):
        call()
