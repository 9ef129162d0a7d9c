"""What the site report tells a reader who is no geophysicist: the main warnings, the method and its assumptions."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from ...findings import Finding, name_some
from ...translation import tr
from ..render.document import Block, Detail, Heading, Item, Items
from .parts import finding_items, findings_blocks

MOST_SUMMARY_WARNINGS = 5
LONGEST_SUMMARY_WARNING = 230  # letters


def _plain_warnings() -> dict[str, str]:
    """By a finding's code, the gravest first."""
    return {
        "no_bedrock": tr("No line reached bedrock, so the survey shows only how deep it is at least."),
        "slow_bedrock": tr("What is called bedrock here is slow for rock. It may be the water table or dense soil."),
        "two_candidates": tr("A layer may be weak rock or wet soil, so bedrock has two possible depths."),
        "too_fast": tr("The rock comes out impossibly fast, which points to a mistake in the survey data."),
        "calibration_failed": tr("The seismic depths and the drilled ones cannot be reconciled."),
        "borehole_alone": tr(
            "One borehole disagrees with the survey, and either may be right. The ± figures span both."
        ),
        "borehole_outvoted": tr("A borehole disagrees with the survey and the other holes, and was not believed."),
        "other_refractor": tr("Some lines found only a slower layer, perhaps the water table, and did not reach rock."),
        "borehole_disagrees": tr("The seismic depth disagrees with a borehole."),
        "bedrock_unseen": tr("Under parts of the lines, no depth to rock could be measured."),
        "lower_bounds": tr("In places the survey did not reach rock. There it may lie much deeper than shown."),
        "skipped_line": tr("Some of the survey could not be interpreted, and is left out."),
        "line_disagrees": tr("Some depths disagree with those of the lines that cross them."),
        "poor_fit": tr("The model explains some measurements poorly, so depths there are less sure."),
        "tomography_fits_better": tr("The ground may harden gradually, without a sharp top of rock."),
        "overconfident_map": tr("The rock varies more between the lines than along them. The ± figures were widened."),
        "rival_model": tr("Other layers explain the measurements about as well, and give other depths."),
        "velocity_inversion": tr("A soft layer may lie under a harder one, which would make the depths wrong."),
        "anisotropy_assumed": tr("The depths are uncalibrated. Rock may be shallower than the ± figures allow."),
        "possible_fault": tr("The rock has a slow zone or a step, which may be a fault or fractured rock."),
        "steep_dip": tr("In places the rock slopes too steeply for the method, so depths there are less sure."),
        "unmapped_gap": tr("Some ground between the lines is too far from them to be mapped."),
        "reciprocal_time": tr("Some times measured in opposite directions disagree, which points to timing errors."),
        "trigger_delay": tr("Some shots were recorded early or late. This was allowed for."),
    }


def _by_code(findings: Sequence[Finding]) -> list[list[Finding]]:
    groups: dict[tuple[str, bool], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.code, finding.warning), []).append(finding)
    return list(groups.values())


def _line_names(findings: Sequence[Finding]) -> list[str]:
    return list(dict.fromkeys(finding.line for finding in findings if finding.line is not None))


def main_warnings(findings: Sequence[Finding]) -> list[Block]:
    """Return the few kinds of warning that matter most, each once, and a count of the others."""
    plain = _plain_warnings()
    rank = {code: place for place, code in enumerate(plain)}
    # A bias that the stated uncertainty leaves out belongs on the first page, even where the log only notes it.
    groups = _by_code([finding for finding in findings if finding.warning or finding.code == "anisotropy_assumed"])
    groups.sort(key=lambda group: (rank.get(group[0].code, len(rank)), group[0].line is not None))
    items = []
    for group in groups[:MOST_SUMMARY_WARNINGS]:
        text = plain.get(group[0].code) or textwrap.shorten(group[0].message, LONGEST_SUMMARY_WARNING)
        names = _line_names(group)
        if names and (group[0].code in plain or len(names) > 1):
            text += " " + tr("Lines concerned: {names}.").format(names=name_some(names, 4))
        items.append(Item(text))
    if len(groups) > len(items):
        text = tr("Further kinds of warning, under Checks: {count}.")
        items.append(Item(text.format(count=len(groups) - len(items))))
    return [Heading(tr("What to watch"), 3), Items(items) if items else tr("The checks raised no warning.")]


def grouped_findings(findings: Sequence[Finding]) -> list[Block]:
    """Return the site's findings in full, and one example of each kind of warning about lines."""
    shown = [finding for finding in findings if finding.line is None]
    for first, *rest in _by_code([finding for finding in findings if finding.line is not None and finding.warning]):
        more = tr("{count} more of this kind, on these lines: {names}.")
        more = more.format(count=len(rest), names=name_some(_line_names(rest)))
        shown.append(Finding(first.code, f"{first.message} {more}" if rest else first.message))
    blocks = findings_blocks(shown, level=3)
    if any(finding.line is not None for finding in findings):
        blocks.append(tr("Every finding about a single line is listed in the appendix."))
    return blocks


def line_findings(findings: Sequence[Finding]) -> list[Block]:
    """Return all that was noticed about single lines."""
    own = [finding for finding in findings if finding.line is not None]
    title = tr("Findings about single lines: {count}").format(count=len(own))
    return [Detail(title, finding_items(own))] if own else []


def method_words(label: str) -> tuple[str, str] | None:
    """Return what the method of this name does, and what it assumes."""
    delays = tr("The refractor is continuous and dips gently, and the velocities above it are known from the picks.")
    return {
        tr("Combined models"): (
            tr(
                "Several models of the ground, some with sharp layers and one smooth, were each adjusted until the "
                "times of rays traced through them matched the picks. The depths are their weighted mean, and their "
                "spread is part of the uncertainty. Lines were tied together where they meet."
            ),
            tr("The ground is like the models: soil that may stiffen or be wet, on rock that hardens downwards."),
        ),
        tr("Layered inversion"): (
            tr(
                "Rays were traced through a model of layers under each line, and the depths and velocities were "
                "adjusted until the modelled times matched the picks. Lines were tied together where they meet."
            ),
            tr("The ground consists of a few distinct layers, whose depths and velocities vary smoothly along a line."),
        ),
        tr("Tomography"): (
            tr(
                "A smooth velocity section under each line was adjusted until the times of rays traced through it "
                "matched the picks. Bedrock is drawn where that section reaches a stated velocity."
            ),
            tr("Velocity changes smoothly. A sharp top of rock is blurred, at a depth set by the velocity chosen."),
        ),
        tr("Intercept time"): (
            tr(
                "Each shot's times were divided into branches, one to a layer. Their slopes give the velocities, and "
                "their intercept times give the depths under the shots."
            ),
            tr("Interfaces are plane between the shots. Channels and ridges between them are not resolved."),
        ),
        tr("Plus-minus"): (
            tr(
                "Times from shots on opposite sides of each geophone were subtracted to give the refractor's "
                "velocity, and added to give the delay, and so the depth, under that geophone."
            ),
            delays,
        ),
        tr("Generalized reciprocal method (GRM)"): (
            tr(
                "Times from opposite shots were combined at pairs of geophones, spaced so that both rays leave the "
                "refractor near one point. They give the refractor's velocity and its depth at that point."
            ),
            delays,
        ),
        tr("Time-term"): (
            tr(
                "Each refracted time was split by least squares into a delay at the shot, a delay at the geophone and "
                "a run along the refractor. The delays were converted to depths."
            ),
            delays,
        ),
        tr("Emergence angle"): (
            tr(
                "The slope of the times gives the angle at which each ray emerges. Rays from opposite shots were "
                "followed back down through the cover to find the refractor."
            ),
            tr("The cover follows one law of velocity with depth, and the times are smooth enough to give slopes."),
        ),
    }.get(label)


def method_part(label: str, mapped: bool, anisotropy: str) -> list[Block]:
    """Return the method and its assumptions."""
    does, assumes = method_words(label) or ("", "")
    principle = tr(
        "Seismic refraction times the first wave to arrive from a shot at each geophone of a line. Far from the shot "
        "that wave has run through fast rock, so its time tells how deep the rock lies."
    )
    blocks: list[Block] = [Heading(tr("Method and assumptions")), f"{principle} {does}".strip()]
    assumptions = [
        assumes,
        tr("Velocity grows downwards. A slow layer under a faster one, or a thin layer, gives no first arrival."),
        tr("A line hears rock that rises beside it. That is corrected only so far as other lines show the dip."),
        tr("Bedrock is defined by its seismic velocity. A driller or a contract may put the top of rock elsewhere."),
        tr("Anisotropy of the cover, its velocity along the bedding over that across it: {value}.").format(
            value=anisotropy
        ),
    ]
    if mapped:
        blocks.append(
            tr(
                "Depths between the lines were estimated by kriging: a weighted mean of the known depths, whose "
                "weights and uncertainty follow from how depth varies with distance on this site."
            )
        )
        assumptions.append(tr("Between the lines, rock varies as it does along them. A narrow feature can be missed."))
    return [*blocks, Items([Item(text) for text in assumptions if text])]
