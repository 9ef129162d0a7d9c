"""What the user has chosen in the dock, and its place in the project file."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field

from qgis.core import QgsMapLayer, QgsProject

from ..core import BedrockError
from ..core.translation import tr
from ..processing_provider.algorithms.refraction.methods import DEFAULT_METHOD, METHODS

SCOPE, KEY = "seismic_bedrock", "dock"
FORMAT_VERSION = 1
NO_OVERLAY = -1


@dataclass(frozen=True)
class Choices:
    """`layers` (ids) and `settings` go by the parameter names of Map bedrock, and `site_map` (ids) by its outputs'.

    `method` and `overlay` are places in `METHODS`.
    """

    layers: dict[str, str] = field(default_factory=dict)
    settings: dict[str, object] = field(default_factory=dict)
    line: str = ""
    method: int = DEFAULT_METHOD
    overlay: int = NO_OVERLAY
    rays: bool = False
    site_map: dict[str, str] = field(default_factory=dict)

    def present_layers(self, project: QgsProject) -> dict[str, QgsMapLayer]:
        """Return the chosen layers that are in the project."""
        found = {name: project.mapLayer(layer_id) for name, layer_id in self.layers.items()}
        return {name: layer for name, layer in found.items() if layer is not None}


def save_choices(project: QgsProject, choices: Choices) -> None:
    """Keep the choices in the project."""
    project.writeEntry(SCOPE, KEY, json.dumps({"version": FORMAT_VERSION, **asdict(choices)}))


def load_choices(project: QgsProject) -> Choices:
    """Return the project's choices, or the defaults if it has none."""
    text, _ = project.readEntry(SCOPE, KEY)
    if not text:
        return Choices()
    try:
        stored = json.loads(text)
        if stored["version"] > FORMAT_VERSION:
            raise BedrockError(
                tr("The dock's settings in this project come from a newer Seismic Bedrock. Update it, or choose again.")
            )
        choices = Choices(**{name: type(usual)(stored.get(name, usual)) for name, usual in asdict(Choices()).items()})
        is_sound = all(isinstance(one, str) for one in (*choices.layers.values(), *choices.site_map.values()))
    except (ValueError, TypeError, KeyError):
        is_sound = False
    if not is_sound or not (0 <= choices.method < len(METHODS) and NO_OVERLAY <= choices.overlay < len(METHODS)):
        raise BedrockError(tr("The dock's settings in this project cannot be read. Choose them again."))
    return choices
