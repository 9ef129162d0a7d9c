"""Each check is silent on sound data and speaks up on data made to have its fault."""

from dataclasses import replace

import numpy as np
import pytest
from support.reference_sites import read_site
from support.synthetic import flat_branches, lay_line, with_picks, with_times

from seismic_bedrock.core import Refractor, Section, Survey
from seismic_bedrock.core.refraction import invert_layered
from seismic_bedrock.core.refraction.checks.review import review_sections

CHECKS = {"reciprocal_time", "parallel_branches", "steep_dip", "no_reversed_cover", "velocity_inversion"}


def true_section(depth=8.0, velocity=(600, 2400), noise=5e-4, seed=0, **layout):
    """The section that a perfect method would return for one flat layer over rock."""
    line = lay_line(**layout)
    burial = line.shots.depth[line.picks.shot]
    direct = np.hypot(line.offset, burial) / velocity[0]
    branches = np.array([direct, flat_branches(line.offset, [depth - burial / 2], velocity)[1]])
    ones, times = np.ones(len(line.chainage)), branches.min(axis=0)
    rock = Refractor(depth * ones, 0.1 * ones, velocity[1] * ones)
    return Section(
        line=with_times(line, times, noise, seed),
        refractors=(rock,),
        bedrock=rock,
        min_depth=np.nan * ones,
        surface_velocity=velocity[0] * ones,
        model_time=times,
        layer=branches.argmin(axis=0) + 1,
        used=np.ones(len(times), bool),
        trigger_delay=np.zeros(len(line.shots.x)),
    )


def delayed(section, delay):
    return replace(section, line=with_picks(section.line, time=section.line.picks.time + delay))


def with_rock(section, **columns):
    rock = replace(section.bedrock, **columns)
    return replace(section, refractors=(rock,), bedrock=rock)


def found(*sections, **limits):
    return {finding.code: finding for finding in review_sections(sections, **limits)}


@pytest.mark.parametrize("layout", [{}, {"shots": np.r_[-40, np.arange(0, 189, 4), 228]}, {"burial": [0, 3, 0] * 3}])
def test_sound_lines_raise_nothing(layout):
    assert set(found(*(true_section(seed=seed, **layout) for seed in range(20)))) == {"hidden_layer"}


@pytest.mark.parametrize("site", ["valley", "weathered", "gradient"])
def test_clean_sites_raise_nothing(shared, site):
    findings = invert_layered(Survey(read_site(site)[0].lines[:3])).findings
    assert [finding.message for finding in findings if finding.code in CHECKS] == []


def test_late_trigger_between_geophones_breaks_reciprocity_until_it_is_solved():
    section = true_section()
    late = delayed(section, 0.004 * (section.line.picks.shot == 3))
    pairs = found(late)["reciprocal_time"].message.split("shots ")[1].split(". ")[0].split(" and ")[0].split(", ")
    assert all("4" in pair.split()[0].split("/") for pair in pairs)
    assert "reciprocal_time" not in found(replace(late, trigger_delay=0.004 * (np.arange(9) == 3)))


def test_branch_from_a_faster_layer_is_not_parallel():
    section = true_section()
    early = -section.line.offset * (1 / 2400 - 1 / 3200) * (section.line.picks.shot == 0)
    assert "1/2" in found(delayed(section, early))["parallel_branches"].message


def test_dip_is_judged_against_the_methods_limit():
    section = true_section()
    dipping = with_rock(section, depth=8 + np.tan(np.radians(14.5)) * np.clip(section.line.chainage - 80, 0, 40))
    assert "15°" in found(dipping, dip_limit=np.radians(10))["steep_dip"].message
    assert [found(dipping, dip_limit=np.radians(limit))["steep_dip"].warning for limit in (5, 10)] == [True, False]
    assert "steep_dip" not in found(dipping, dip_limit=np.radians(20))


def test_rock_that_follows_a_hillside_is_no_steep_dip():
    assert "steep_dip" not in found(true_section(ground=lambda x, y: 0.4 * x), dip_limit=np.radians(10))


def test_shots_at_one_end_give_no_reversed_cover():
    assert found(true_section(shots=[-40, -2]))["no_reversed_cover"].warning
    assert "no_reversed_cover" not in found(true_section(shots=[-40, 228]))


def test_skip_that_moves_with_the_shot_is_an_inversion_and_a_buried_step_is_not():
    section = true_section(depth=3.0)
    line = section.line
    assert "velocity_inversion" in found(delayed(section, 0.006 * (line.offset > 28)))
    deep_side = (line.chainage > 90)[line.picks.geophone]
    assert "velocity_inversion" not in found(delayed(section, 0.006 * deep_side))


def test_graded_cover_faster_than_its_refractor_is_an_inversion():
    assert "velocity_inversion" in found(replace(true_section(), cover_gradient=0.5))
    assert "velocity_inversion" not in found(replace(true_section(), cover_gradient=0.5, cover_exponent=0.5))


def test_hidden_layer_is_one_note_that_names_only_unlike_lines():
    lines = [true_section(10.1, (500, 3500), name=name, spacing=5.0) for name in "ABC"]
    notes = [each for each in review_sections([*lines, true_section(10, (1500, 2400), name="odd")]) if not each.line]
    assert [(note.code, note.warning) for note in notes] == [("hidden_layer", False)]
    assert "differs on line odd (10.0 to" in notes[0].message
    # By Fermat's principle, a layer of 1500 m/s with a 10 m branch allows 16.1 m; no velocity allows much more.
    assert 16.1 <= float(notes[0].message.split("between 10.1 and ")[1].split()[0]) < 17


@pytest.mark.parametrize(("velocity", "warns"), [(95.0, True), (105.0, False)])
def test_a_top_layer_below_the_usual_velocities_is_doubted(velocity, warns):
    section = true_section()
    slow = replace(section, surface_velocity=np.full_like(section.surface_velocity, velocity))
    assert ("too_slow" in found(slow)) == warns


def test_one_slow_station_is_no_sign_of_a_delay_common_to_all_shots():
    section = true_section()
    assert "too_slow" not in found(replace(section, surface_velocity=np.r_[50.0, section.surface_velocity[1:]]))


@pytest.mark.parametrize("velocity", [(600, 3000), (300, 2500)])
@pytest.mark.parametrize("spacing", [2.0, 3.0, 5.0])
def test_exact_times_are_reciprocal_wherever_the_crossover_falls(spacing, velocity):
    layout = {"count": 16, "spacing": spacing, "shots": spacing * np.arange(-0.9, 16, 0.7)}
    for depth in np.linspace(1.6, 3, 8) * spacing:
        assert "reciprocal_time" not in found(true_section(depth, velocity, noise=0, **layout))
