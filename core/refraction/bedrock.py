"""Reads bedrock from velocity, station by station. Every method goes through this one rule."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import BedrockError
from ..numerics import Floats, finite_median, ramp
from ..section import Candidate, Refractor, Section, seen_refractor
from ..tomogram import VelocityColumns
from ..translation import tr
from ..units import P_VELOCITY, USUAL_P_VELOCITY
from .adjust import with_bedrock, with_candidate

P_ROCK = 2000.0  # m/s; about where saturated soil and till end, and ripping begins to be hard
S_ROCK = 800.0  # m/s; seismic bedrock in Eurocode 8
# Empirical values. Each pair is the range over which a verdict fades in, so that no depth jumps with a velocity.
NEARLY = (0.9, 1.0)  # share of the rock velocity
LAST_STEP = (1550.0, 1800.0)  # m/s; with no faster rock beneath, the likelier reading is weak rock
DEEPER_SHARE = (0.1, 0.6)  # of the line, under which a deeper step was seen
DOUBTFUL = (1400.0, 1500.0), (1950.0, 2100.0)  # m/s; it fades in and out again
# With no rock anywhere, a step may yet be into soft rock if it is this many times faster than all that lies on it.
STRONG_STEP, SOFT_ROCK = (3.3, 4.3), (700.0, 900.0)  # the second in m/s
THROUGH = np.linspace(0.05, 0.95, 10)[:, None]  # shares of a depth
STEP = (1.1, 1.4)  # velocity below over that above
FLOOR = (1.25, 1.55)  # the same, for the floor of a trough
PRESENT = (0.02, 0.15)  # a layer's thickness, as a share of its depth
SOUND, SOUND_SHARE = (1.1, 1.3), (0.15, 0.35)  # share of the rock velocity, and of the line that has it
WEAKEST = (0.45, 0.6)  # share of the rock velocity, for a slow zone
BARE_ROCK_SD = 0.1  # geophone spacings; thinner cover would not show
LEVEL_ERROR = 0.08  # share of a depth that is read off a gradient
ABOVE, BELOW, BENEATH = 0.9, 1.15, 1.5  # shares of the depth of rock, at which its contrast is measured
SHARP = (2.8, 4.2)  # that contrast
SOFT_CROSSING = 0.35


@dataclass(frozen=True)
class BedrockRule:
    """Bedrock is the shallowest step into rock or, with no step, the level at which the ground reaches `velocity`.

    That is the one `given`, in m/s, or else the default for P waves or, if the picks are, for shear waves.
    """

    given: float | None = None
    is_shear: bool = False

    def __post_init__(self) -> None:
        """Refuse a velocity that no ground has."""
        if self.given is not None and not USUAL_P_VELOCITY.slowest <= self.given <= P_VELOCITY.fastest:
            text = tr("A bedrock velocity of {value:g} m/s is not possible. Give 100 to 8000 m/s, or none.")
            raise BedrockError(text.format(value=self.given))

    @property
    def velocity(self) -> float:
        """The rock velocity in m/s."""
        return self.given or (S_ROCK if self.is_shear else P_ROCK)

    @property
    def may_be_wet_soil(self) -> bool:
        """Whether a layer can be either: water does not speed up shear waves, and a given velocity settles it."""
        return self.given is None and not self.is_shear

    def apply(self, sections: Sequence[Section]) -> list[Section]:
        """Return one model's layered sections of neighbouring lines with their bedrock, given their `columns`."""
        columns = [section.columns for section in sections if section.columns is not None]
        reached = np.concatenate([one.level(SOUND[0] * self.velocity) <= one.seen for one in columns])
        rockless = 1 - float(ramp(reached.mean(), *SOUND_SHARE))
        return [self._read(*pair, rockless) for pair in zip(sections, columns)]

    def _read(self, section: Section, columns: VelocityColumns, rockless: float) -> Section:
        """Going down, each step takes its chance of being rock out of what the steps above have left, and the level of
        the rock velocity takes the rest. The depth is the mean over these chances, which are nearly always 0 or 1.
        """
        level = columns.level(self.velocity)
        steps = self._steps(section, columns, rockless)
        left, chances = np.ones(len(level)), []
        for step in steps:
            chances.append(left * np.where(step.top.depth <= level * 1.0001, step.chance, 0))
            left = left - chances[-1]
        is_reached = level <= columns.seen
        level = np.where(is_reached, level, np.nan)
        chances.append(left * is_reached)
        graded = Refractor(level, LEVEL_ERROR * level, np.fmax(columns.at(1.2 * level), self.velocity))
        tops = [*(step.top for step in steps), graded]
        share = np.array(chances) / np.maximum(1 - left * ~is_reached, 1e-9)
        depth, sd, velocity = (
            np.nansum(share * [getattr(top, name) for top in tops], axis=0)
            for name in ("depth", "depth_sd", "velocity")
        )
        is_found = is_reached | (left < 0.5)
        rock = seen_refractor(
            depth, np.maximum(sd, BARE_ROCK_SD * section.line.spacing * (depth < 0.1)), velocity, is_found
        )
        # Rock lies under every slower interface that was seen.
        least = np.fmax.reduce([0 * left, section.min_depth, *(one.depth - one.depth_sd for one in section.refractors)])
        deepest = np.where(is_reached, level, np.maximum(columns.seen, BENEATH * np.fmax(least, depth)))
        usual = tops[int((share * is_found).sum(axis=1).argmax())]
        is_refractor = any(usual is one for one in section.refractors)
        section = replace(section, bedrock=usual if is_refractor else rock)
        return with_candidate(with_bedrock(section, rock, least), self._candidate(steps, rock.depth, deepest))

    def _steps(self, section: Section, columns: VelocityColumns, rockless: float) -> list[_Step]:
        """The ground and each refractor, from the top down. `rockless` is 1 where the lines show no rock at all."""
        zero = np.zeros(len(section.min_depth))
        tops, steps = [Refractor(zero, zero, section.surface_velocity), *section.refractors], []
        contrasts = [np.nan_to_num(top.velocity / columns.at(0.99 * top.depth)) for top in tops]
        for index, top in enumerate(tops):
            base = np.fmin.reduce([zero + np.inf, *(one.depth for one in tops[index + 1 :])])
            present = np.nan_to_num(ramp((base - top.depth) / np.maximum(top.depth, section.line.spacing), *PRESENT))
            speed = np.nan_to_num(top.velocity)
            chance, doubt = ramp(speed / self.velocity, *NEARLY), zero
            if index and present.any():
                contrast = contrasts[index]
                # A slow zone or a weaker rock along a step is still rock, if enough of the line has sound rock there.
                sound = ramp(np.mean(present * ramp(speed / self.velocity, *SOUND)), *SOUND_SHARE)
                # With a clear step under it, it is the fill of a trough instead.
                floor = np.max([zero, *contrasts[index + 1 :]], axis=0)
                sound = sound * ramp(speed / self.velocity, *WEAKEST) * (1 - ramp(floor, *FLOOR))
                if self.may_be_wet_soil:
                    is_last = 1 - ramp(np.isfinite(base).mean(), *DEEPER_SHARE)
                    lead = np.nan_to_num(speed * np.mean(1 / columns.at(THROUGH * top.depth), axis=0))
                    usual_speed, usual_lead = (np.average(one, weights=present) for one in (speed, lead))
                    soft = rockless * is_last * ramp(usual_speed, *SOFT_ROCK) * ramp(usual_lead, *STRONG_STEP)
                    chance = np.maximum(np.maximum(chance, is_last * ramp(speed, *LAST_STEP)), soft)
                    doubt = np.maximum(_within(speed, *DOUBTFUL) * (1 - sound), soft) * ramp(contrast, *STEP)
                chance = np.where(speed >= self.velocity, 1.0, np.maximum(chance, sound) * ramp(contrast, *STEP))
            steps.append(_Step(top, chance * present, doubt * present))
        return steps

    @staticmethod
    def _candidate(steps: list[_Step], depth: Floats, deepest: Floats) -> Candidate:
        """The top of the most doubtful layer or the sound rock under it, whichever is farther from bedrock's depth."""
        doubts = np.array([step.doubt * (step.top.depth < deepest) for step in steps])
        top = np.choose(doubts.argmax(axis=0), [step.top.depth for step in steps])
        other = np.where(np.abs(deepest - depth) > np.abs(top - depth), deepest, top)
        return Candidate(np.where(doubts.any(axis=0), other, np.nan), doubts.max(axis=0))


def _within(values: Floats, begins: tuple[float, float], ends: tuple[float, float]) -> Floats:
    return ramp(values, *begins) * (1 - ramp(values, *ends))


@dataclass(frozen=True, eq=False)
class _Step:
    """The `top` of a layer, with its `chance` of being rock and the `doubt` about that, from 0 to 1 at each station."""

    top: Refractor
    chance: Floats
    doubt: Floats


@dataclass(frozen=True)
class Contrast:
    """The usual velocities in m/s just `above` the top of rock, just `below` it and `deep` in it; NaN without rock."""

    above: float
    below: float
    deep: float

    @classmethod
    def at(cls, depth: Floats, columns: VelocityColumns) -> Contrast:
        """Measure it at depths in m."""
        return cls(*(finite_median(columns.at(share * depth)) for share in (ABOVE, BELOW, BENEATH)))

    @property
    def crossing(self) -> float:
        """The velocity in m/s at which a smooth model of this ground crosses the step.

        It is smooth in ln V, so that is the geometric mean of the two sides, or nearer the rock's for a softer step.
        """
        return float(self.deep * (self.above / self.deep) ** (SOFT_CROSSING + (0.5 - SOFT_CROSSING) * self.sharpness))

    @property
    def sharpness(self) -> float:
        """From 0, where the ground may as well harden gradually, to 1, where the step is too great for that."""
        return float(ramp(np.nan_to_num(self.below / self.above), *SHARP))
