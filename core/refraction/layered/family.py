"""The fixed family of layered models.

First arrivals cannot tell the members apart where they differ most, in the ground just above and below the top of
rock. So each is one belief about that ground, held firmly, and together they span what is usual. The numbers are
empirical; docs/combined.md says what they were tried on.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr
from ..profile import Profile

MOST_LAYERS = 4
USUAL_COVER = 8.0  # m


@dataclass(frozen=True)
class Layer:
    """V = V0 (1 + mu z)^`exponent` from the layer's top, or uniform if that is 0.

    Its gain, the logarithm of its speed-up from top to base, is expected to be `gain` give or take `gain_sd`. For the
    last layer the base is as far under the top as that is under the ground. `velocity` fixes V0, in m/s. With
    `stiffens`, the gain is that in `USUAL_COVER`; see `Member.expected_gains`.
    """

    exponent: float = 0.0
    gain: float = 0.0
    gain_sd: float = 1.0
    velocity: float | None = None
    stiffens: bool = False


UNIFORM = Layer()
LINEAR, SQUARE_ROOT, FOURTH_ROOT = Layer(1.0, 0.35, 0.5), Layer(0.5, 0.5, 0.55), Layer(0.25, 0.7, 0.6)
SOIL, STIFF = Layer(1.0, 0.3, 0.05, stiffens=True), Layer(1.0, 0.15, 0.05, stiffens=True)
UPPER_SOIL, LOOSE_SOIL, WEATHERED = Layer(1.0, 0.15, 0.05), Layer(0.25, 0.5, 0.15), Layer(1.0, 0.7, 0.4)
SATURATED = Layer(1.0, 0.05, 0.02, 1550.0)  # a little faster than water, whatever the soil
ROCK = Layer(0.25, 0.3, 0.12)  # fractured at the top, and soon sound


@dataclass(frozen=True)
class Member:
    """A model's `layers` from the top, and its `prior` weight.

    A member of a later `tier` counts only so far as those before leave a pattern in the residuals. With `has_topsoil`
    the first layer is a set share slower than the second, since it is seldom thick enough to be measured.
    """

    layers: tuple[Layer, ...]
    tier: int
    prior: float = 1.0
    has_topsoil: bool = False

    @property
    def graded(self) -> list[int]:
        """The layers, from 0, whose velocity grows with depth."""
        return [index for index, layer in enumerate(self.layers) if layer.exponent]

    @property
    def has_middle_layer(self) -> bool:
        """Whether more than one layer lies on the rock, topsoil apart."""
        return len(self.layers) - self.has_topsoil > 2

    @property
    def has_water_table(self) -> bool:
        """Whether a layer has the velocity of saturated soil."""
        return SATURATED in self.layers

    def expected_gains(self, cover: float) -> Floats:
        """Return the graded layers' gains and their standard deviations, as (2, layers), where rock is `cover` m deep.

        Soil stiffens under its own weight, so thick soil gains more. The square root is empirical: it lies between the
        fixed gain of a power law and the nearly proportional gain of a linear one.
        """
        graded = [self.layers[index] for index in self.graded]
        gain, sd, stiffens = np.reshape([(one.gain, one.gain_sd, one.stiffens) for one in graded], (-1, 3)).T
        factor = np.where(stiffens, np.sqrt(cover / USUAL_COVER), 1.0)
        return np.array([gain, sd]) * factor


GENERAL = Member((LOOSE_SOIL, STIFF, ROCK), 2, 0.6)  # the one that suits the most kinds of ground
TWO_LAYERS = Member((UNIFORM, UNIFORM), 0)
SOIL_ON_ROCK = Member((UNIFORM, SOIL, ROCK), 2, has_topsoil=True)
WATER_TABLE = Member((UNIFORM, UPPER_SOIL, SATURATED, ROCK), 2, 3.0, has_topsoil=True)
SCOUTS = (TWO_LAYERS, GENERAL, SOIL_ON_ROCK, WATER_TABLE)  # enough to tell which step is into rock
FAMILY = (
    Member((UNIFORM,), 0),
    TWO_LAYERS,
    Member((LINEAR,), 1),
    Member((FOURTH_ROOT,), 1),
    Member((UNIFORM, UNIFORM, UNIFORM), 1),
    Member((LINEAR, UNIFORM), 1, 0.1),
    Member((LINEAR, ROCK), 1, 0.5),
    Member((SQUARE_ROOT, ROCK), 1, 0.3),
    Member((FOURTH_ROOT, ROCK), 1, 0.5),
    GENERAL,
    SOIL_ON_ROCK,
    Member((UNIFORM, WEATHERED, ROCK), 2, has_topsoil=True),
    Member((UNIFORM,) * 4, 2, 0.1),
    Member((UNIFORM, UPPER_SOIL, STIFF, ROCK), 2, 0.4, has_topsoil=True),
    WATER_TABLE,
)


@dataclass(frozen=True)
class Family:
    """The `members` to be fitted. The user's number of layers is from `fewest` to `most`; the others only add doubt."""

    members: tuple[Member, ...]
    fewest: int
    most: int

    @classmethod
    def of(
        cls, profiles: Sequence[Profile], layers: int | None, exponent: float | None, is_shear: bool = False
    ) -> Family:
        """Narrow the family to what the user has fixed: the layers, the top layer's exponent and the picks' layers."""
        if exponent is not None and exponent != 0 and not 0.1 <= exponent <= 1:
            text = tr("The cover's exponent cannot be {value:g}. Give 0.1 to 1, or 0 for a uniform cover.")
            raise BedrockError(text.format(value=exponent))
        fewest, most = _layer_range(profiles, layers)
        assigned = max(int(profile.assigned.max()) for profile in profiles)
        # Topsoil would take the place of the layer that the user means by the first.
        is_numbered = assigned > 0 or exponent is not None
        members: dict[tuple[Layer, ...], Member] = {}
        for member in FAMILY:
            is_excluded = (is_numbered and member.has_topsoil) or (is_shear and member.has_water_table)
            if fewest <= len(member.layers) <= most + 1 and not is_excluded:
                given = member if exponent is None else replace(member, layers=(_top(exponent), *member.layers[1:]))
                members.setdefault(given.layers, given)
        return cls(tuple(members.values()), fewest, most)

    @property
    def pilot(self) -> Member:
        """The member that is fitted first to learn about the picks' errors. It has to come close on any ground."""
        return GENERAL if self.fewest <= len(GENERAL.layers) else Member((UNIFORM,) * self.fewest, 0)

    @property
    def scouts(self) -> Family:
        """The few members that are `SCOUTS`, or all if none is."""
        return replace(self, members=tuple(one for one in self.members if one in SCOUTS) or self.members)

    def allows(self, member: Member) -> bool:
        """Tell whether a member has a number of layers that the user allows."""
        return self.fewest <= len(member.layers) <= self.most


def _top(exponent: float) -> Layer:
    return replace(SQUARE_ROOT, exponent=exponent) if exponent else UNIFORM


def _layer_range(profiles: Sequence[Profile], layers: int | None) -> tuple[int, int]:
    if layers is not None and not 2 <= layers <= MOST_LAYERS:
        text = tr("{layers} layers cannot be fitted. Ask for 2 to {most}, or leave the number open.")
        raise BedrockError(text.format(layers=layers, most=MOST_LAYERS))
    deepest, name = max((int(each.assigned.max()), each.line.name) for each in profiles)
    if deepest > (layers or MOST_LAYERS):
        text = tr(
            "Line {line} has picks assigned to layer {layer}, but the model has at most {most} layers. "
            "Correct the picks' layer field, or ask for more layers."
        )
        raise BedrockError(text.format(line=name, layer=deepest, most=layers or MOST_LAYERS))
    if layers is not None:
        return layers, layers
    all_assigned = all(profile.assigned.all() for profile in profiles)
    return max(deepest, 1), max(deepest, 2) if all_assigned else MOST_LAYERS
