"""The "unified" travel-time format of pyGIMLi: a list of sensors, then picks that index it from 1."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats, Integers
from ...survey import Picks
from ...translation import tr
from ...units import METRES, SECONDS
from ..tables.cells import parse_number
from ..tables.text import Row, row_error
from .checks import mend_numbering
from .interface import DECIMALS, LARGEST_NUMBER, ImportOptions, PickFormat, RawPicks, Source, not_this_format, written
from .pick_file import LARGEST_HEIGHT, PickFile, is_profile, y_is_height
from .units import choose_time_unit

SENSOR_COLUMNS = {"x": "x", "y": "y", "depth": "depth"} | dict.fromkeys(("z", "h", "height", "elevation", "elev"), "z")
PICK_COLUMNS = {"s": "s", "a": "s", "g": "g", "m": "g", "t": "t", "valid": "valid", "layer": "layer"}
PICK_COLUMNS |= dict.fromkeys(("err", "std", "error"), "err")
UNITS = METRES | SECONDS | {"%": 0.01}
# Errors without a unit whose median is in this range are fractions; below it s, above it ms. Empirical.
RELATIVE_ERRORS = (0.01, 0.1)
# After the sensor count, this rules out that a small northing is a height.
ON_THE_MAP = "in map coordinates"

# A column's place in the row, and the unit after its name.
Columns = dict[str, tuple[int, str]]


def write_sgt(picks: Picks, geophones: Floats, shots: Floats, mapped: bool) -> str:
    """Return the text of a line whose geophones and shots are rows of x, y and z."""
    free = {tuple(map(written, point)): index for index, point in enumerate(geophones)}
    sensors, numbers = list(geophones), []
    for point in shots:
        # A geophone can stand for one shot only, or two blows at one place would come back as one.
        numbers.append(free.pop(tuple(map(written, point)), len(sensors)) + 1)
        if numbers[-1] > len(sensors):
            sensors.append(point)
    columns = {"s": np.array(numbers)[picks.shot], "g": picks.geophone + 1, "t": picks.time}
    if np.isfinite(picks.error).any():
        # Without its unit, an error of 10 ms or more would be read back as a fraction.
        columns["err" if np.nanmedian(picks.error) < RELATIVE_ERRORS[0] else "err/s"] = np.nan_to_num(picks.error)
    if picks.layer.any():
        columns["layer"] = picks.layer
    if not picks.used.all():
        columns["valid"] = picks.used
    rows = [f"{len(sensors)} # sensors {ON_THE_MAP if mapped else 'along the line'}", "# x y z" if mapped else "# x z"]
    rows += ["\t".join(map(written, point if mapped else point[::2])) for point in sensors]
    rows += [f"{len(picks.time)} # picks", "# " + " ".join(columns)]
    return "\n".join([*rows, *("\t".join(map(written, row)) for row in zip(*columns.values())), ""])


def _recognises(source: Source) -> bool:
    return bool(source.data) and _count(source.data[0]) is not None


def _read(source: Source, options: ImportOptions) -> list[RawPicks]:
    if not _recognises(source):
        raise not_this_format(source.path, FORMAT.title())
    path, findings = source.path, list[Finding]()
    split = max((place + 1 for place, name in enumerate(options.columns) if name in SENSOR_COLUMNS), default=0)
    comments, rows, rest = _block(path, _with_slashes_as_comments(source.rows))
    sensors = _chosen(path, options.columns[:split], SENSOR_COLUMNS, {"x"}) or _columns(comments, SENSOR_COLUMNS, {"x"})
    sensors = sensors or {name: (place, "") for place, name in enumerate("xyz"[: len(rows[0].fields)])}
    length_unit = sensors["x"][1] if sensors["x"][1] in METRES else None
    values = _values(path, rows, sensors)
    if options.length_unit is None:
        common = UNITS[length_unit or "m"]
        values = {name: one * UNITS[sensors[name][1] or "m"] / common for name, one in values.items()}
    certain = (bool(split) and {"y", "z"} <= set(values)) or ON_THE_MAP in source.data[0].comment
    x, y, z, depth, mapped = _geometry(path, values, certain, options, findings)

    comments, rows, rest = _block(path, rest)
    needed = {"s", "g", "t"}
    columns = _chosen(path, options.columns[split:], PICK_COLUMNS, needed) or _columns(comments, PICK_COLUMNS, needed)
    if not columns:
        if any(set(_names(comment)) >= {"a", "b"} or {"s", "g"} <= set(_names(comment)) for comment in comments):
            raise row_error(path, rows[0], tr("there is no column t. Choose a file of travel times."))
        columns = {"s": (0, ""), "g": (1, ""), "t": (2, "")}
        text = tr("{file} does not name its pick columns; they were read as shot, geophone, time.")
        findings.append(Finding("unnamed_columns", text.format(file=path.name)))
    values = _values(path, rows, columns)
    shot, geophone = _indices(path, rows, np.array([values["s"], values["g"]]), len(x), findings)
    if (terrain := sum(bool(row.fields) for row in rest) - 1) > 0:
        text = tr("{file}: the {count} rows after the picks (extra terrain points) were not read.")
        findings.append(Finding("terrain_points", text.format(file=path.name, count=terrain), warning=False))
    picks = Picks.from_times(shot, geophone, values["t"])
    layer = np.clip(values.get("layer", picks.layer), 0, 99).astype(int)
    picks = replace(picks, used=values.get("valid", picks.used) != 0, layer=layer)
    file = mend_numbering(PickFile(path, x, y, z, mapped, picks, tuple(findings), depth))
    time_unit = columns["t"][1] if columns["t"][1] in SECONDS else "s"
    raw = RawPicks(file, f"{' '.join(sensors)}; {' '.join(columns)}", time_unit, length_unit)
    if "err" in values:
        seconds = SECONDS[choose_time_unit(raw, options)]
        # A heading that is wrong about the times is as wrong about their errors.
        unit = columns["err"][1]
        same_unit = unit and unit == columns["t"][1]
        error = values["err"] * (seconds if same_unit else UNITS.get(unit, 1.0))
        raw = replace(raw, file=_with_errors(file, error, unit, seconds))
    return [raw]


def _geometry(
    path: Path, values: dict[str, Floats], certain: bool, options: ImportOptions, findings: list[Finding]
) -> tuple[Floats, Floats, Floats, Floats | None, bool]:
    """Return x, y, z, the shots' burial, and whether x and y are on the map, which `certain` says they are."""
    x, depth = values["x"], values.get("depth")
    nothing = np.zeros(len(x))
    y, z = values.get("y", nothing), values.get("z", nothing)
    if depth is not None and "z" not in values and not (np.ptp(y) and is_profile(x, y)):
        z, depth = depth, None
        if options.z_down is None and z.any():
            text = tr("{file}: the column depth was read as the height. If it grows downwards, set the direction of z.")
            findings.append(Finding("depth_is_height", text.format(file=path.name)))
    elif not certain and "z" not in values and np.abs(y).max() < LARGEST_HEIGHT:
        y, z = z, y
    elif not certain and y.any() and not z.any() and is_profile(x, y):
        y, z = z, y
        findings.append(y_is_height(path))
    mapped = bool(np.ptp(y) > 0 or np.abs(y).max() >= LARGEST_HEIGHT or (certain and y.any()))
    return x, y if mapped else nothing, z, depth, mapped


def _with_errors(file: PickFile, error: Floats, unit: str, seconds: float) -> PickFile:
    """Return the file with errors in the unit of its times, which is `seconds` long."""
    if not (error > 0).any():
        return file
    error = np.where(error > 0, error, np.nan)
    usual = np.nanmedian(error)
    if unit == "%" or (not unit and RELATIVE_ERRORS[0] <= usual < RELATIVE_ERRORS[1]):
        error = error * np.where(file.picks.time > 0, file.picks.time * seconds, np.nan)
        if not unit:
            file = file.reporting("relative_error", tr("{file}: the errors were read as fractions of the times."))
    elif not unit and usual >= RELATIVE_ERRORS[1]:
        error = error / 1000
        file = file.reporting("error_milliseconds", tr("{file}: the errors were read as milliseconds."))
    return replace(file, picks=replace(file.picks, error=error / seconds))


def _chosen(path: Path, names: tuple[str, ...], known: dict[str, str], needed: set[str]) -> Columns:
    columns = _columns([" ".join(names)], known, needed)
    if names and (not columns or not set(names) <= {*known, "-"}):
        text = tr("The columns {names} do not suit the sgt file {file}. Give for instance s g t, or x z s g t err.")
        raise BedrockError(text.format(names=" ".join(names), file=path.name))
    return columns


def _count(row: Row) -> int | None:
    return int(row.fields[0]) if len(row.fields) == 1 and re.fullmatch(r"[0-9]{1,9}", row.fields[0]) else None


def _block(path: Path, rows: list[Row]) -> tuple[list[str], list[Row], list[Row]]:
    """Split off a count and the rows it announces. Returns the comments between the two, those rows, and the rest."""
    data = [index for index, row in enumerate(rows) if row.fields]
    count = _count(rows[data[0]]) if data else None
    if not count:
        raise BedrockError(tr("{file} holds no picks. Choose a complete sgt file.").format(file=path.name))
    found = next((place for place, index in enumerate(data[1:]) if _count(rows[index]) is not None), len(data) - 1)
    if found > count and _starts_picks(rows, data[count], data[count + 1]):
        problem = tr(
            "the picks seem to start here, but their count is missing. Put the number of picks on a line above."
        )
        raise row_error(path, rows[data[count + 1]], problem)
    if found != count:
        problem = tr("{count} rows are announced, but {found} follow. Correct the count, or restore the rows.")
        raise row_error(path, rows[data[0]], problem.format(count=count, found=found))
    comments = [row.comment for row in rows[data[0] + 1 : data[1]]]
    return comments, [rows[index] for index in data[1 : count + 1]], rows[data[count] + 1 :]


def _starts_picks(rows: list[Row], last: int, following: int) -> bool:
    """Tell whether the columns of picks are named between two rows, or the second has other columns than the first."""
    comments = [row.comment for row in rows[last + 1 : following]]
    is_wider = len(rows[following].fields) > len(rows[last].fields) and rows[following].fields[1].isdigit()
    return is_wider or bool(_columns(comments, PICK_COLUMNS, {"s", "g", "t"}))


def _with_slashes_as_comments(rows: list[Row]) -> list[Row]:
    return [
        Row(row.number, [], " ".join(row.fields).lstrip("/ ")) if row.fields and row.fields[0].startswith("//") else row
        for row in rows
    ]


def _tokens(comment: str) -> list[str]:
    return re.sub(r"\\[st]|[,;]", " ", comment.lower().partition("#")[0]).split()


def _names(comment: str) -> list[str]:
    return [re.split(r"[/(\[]", token)[0] for token in _tokens(comment)]


def _columns(comments: list[str], known: dict[str, str], needed: set[str]) -> Columns:
    for comment in reversed(comments):
        columns: Columns = {}
        for place, (name, token) in enumerate(zip(_names(comment), _tokens(comment))):
            if name in known:
                columns.setdefault(known[name], (place, token[len(name) :].strip("/()[]")))
        if needed <= set(columns):
            return columns
    return {}


def _values(path: Path, rows: list[Row], columns: Columns) -> dict[str, Floats]:
    values = {}
    for name, (place, unit) in columns.items():
        if unit and unit not in UNITS:
            problem = tr("column {name} has the unknown unit {unit}. Use one of {units}.")
            raise row_error(path, rows[0], problem.format(name=name, unit=unit, units=", ".join(UNITS)))
        numbers = [parse_number(row.fields[place]) if place < len(row.fields) else None for row in rows]
        if name in ("z", "depth") and len(columns) > 2 and not any(number is not None for number in numbers):
            continue  # a label, or a column that was announced and never written
        numbers = [None if number is None or abs(number) > LARGEST_NUMBER else number for number in numbers]
        if None in numbers:
            problem = tr("column {name} holds no number. Correct the line.").format(name=name)
            raise row_error(path, rows[numbers.index(None)], problem)
        values[name] = np.array(numbers, float)
        values[name][np.abs(values[name]) < 10.0**-DECIMALS] = 0.0
    return values


def _indices(path: Path, rows: list[Row], numbers: Floats, sensors: int, findings: list[Finding]) -> Integers:
    """Return the indices from 0 for the two rows of `numbers`, the shots' and the geophones'."""
    first = 0 if numbers.min() == 0 and numbers.max() < sensors else 1
    wrong = (numbers < first) | (numbers > sensors) | (numbers != np.round(numbers))
    if wrong.any():
        at = int(wrong.any(axis=0).argmax())
        problem = tr("sensor {number:g} is out of range: the sensors run from 1 to {count}. Correct the number.")
        raise row_error(path, rows[at], problem.format(number=numbers[wrong[:, at], at][0], count=sensors))
    if not first:
        text = tr("{file}: the picks use sensor 0 and never sensor {count}, so the sensors were counted from 0.")
        findings.append(Finding("counted_from_zero", text.format(file=path.name, count=sensors)))
    return numbers.astype(int) - first


FORMAT = PickFormat("sgt", lambda: tr("sgt (pyGIMLi)"), _recognises, _read)
