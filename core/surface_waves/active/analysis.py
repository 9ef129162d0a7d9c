"""From the shot records of one spread to a dispersion curve, by any of the active methods."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...offered import check_choice
from ...picking.batch import read_blows
from ...picking.geometry import Geometry
from ...picking.shots import RecordedShot, stack_blows
from ...progress import SILENT, Progress
from ...translation import tr
from .ftan import ftan
from .gathers import LONGEST_RECORD, SearchLimits, ShotGather, check_rates, gathers_of, with_layout
from .masw import ActiveResult, masw
from .sasw import sasw

METHODS: dict[str, Callable[..., ActiveResult]] = {
    "masw": masw,
    "fk": partial(masw, fk=True),
    "sasw": sasw,
    "ftan": ftan,
}


def active_dispersion(
    files: Sequence[str | Path],
    *,
    method: str = "masw",
    wave: str = "rayleigh",
    band: tuple[float, float] = (SearchLimits.lowest, SearchLimits.highest),
    velocities: tuple[float, float] = (SearchLimits.slowest, SearchLimits.fastest),
    geometry: Sequence[str | Path] = (),
    spacing: float | None = None,
    offset: float | None = None,
    channels: Sequence[int] = (),
    interval: float | None = None,
    progress: Progress = SILENT,
) -> ActiveResult:
    """Return the curve of the shot records of one spread, by "masw", "fk", "sasw" or "ftan".

    It is sought within `band` (Hz) and `velocities` (m/s). `geometry` tables, an even `spacing` and the `offset` to the
    nearest geophone (m) override the headers. `channels` count from 1. `interval` (s) serves text without times.
    """
    check_choice(method, METHODS)
    limits = SearchLimits(*band, *velocities)
    blows, findings = read_shot_records(files, geometry, interval, progress.part(0, 0.2))
    blows = [with_layout(blow, spacing, offset) for blow in blows]
    result, _ = analyse_blows(blows, method, limits, wave, channels, progress.part(0.2, 1))
    return replace(result, findings=(*findings, *result.findings))


def read_shot_records(
    files: Sequence[str | Path], geometry: Sequence[str | Path], interval: float | None, progress: Progress
) -> tuple[list[RecordedShot], list[Finding]]:
    """Return blows of one sample rate, long enough for surface waves."""
    if not files:
        raise BedrockError(tr("Choose at least one record."))
    tables = Geometry([Path(table) for table in geometry], LONGEST_RECORD)
    blows, findings = read_blows([Path(file) for file in files], tables, interval, progress)
    check_rates([(blow.name, blow.record.interval) for blow in blows])
    if interval and not math.isclose(interval, blows[0].record.interval, rel_tol=1e-3):
        text = tr("The records give their own sample rate, {rate:g} Hz, and that was used.")
        findings.append(Finding("rate_ignored", text.format(rate=1 / blows[0].record.interval)))
    return blows, findings


def analyse_blows(
    blows: list[RecordedShot], method: str, limits: SearchLimits, wave: str, channels: Sequence[int], progress: Progress
) -> tuple[ActiveResult, list[ShotGather]]:
    """Return the curve of located blows, and the gathers that gave it."""
    findings, moved = [], []
    middle = blows[0].position[blows[0].placed].mean()
    for blow in blows:
        spread = blow.position[blow.placed]
        if blow.line != blows[0].line or abs(spread.mean() - middle) > abs(spread[-1] - spread[0]) / 2:
            moved.append(blow.name)
    if moved:
        text = tr("{files} belong to another line or spread than {first}. All were averaged into one curve.")
        findings.append(Finding("spreads_differ", text.format(files=name_some(moved), first=blows[0].name)))
    if method != "sasw":  # which finds its coherence from the separate blows
        blows, noticed = stack_blows(blows, progress.part(0, 0.1))
        findings += noticed
    gathers = [gather for blow in blows for gather in gathers_of(blow, channels)]
    result = METHODS[method](gathers, search=limits, wave=wave, progress=progress.part(0.1, 1))
    return replace(result, findings=(*findings, *result.findings)), gathers
