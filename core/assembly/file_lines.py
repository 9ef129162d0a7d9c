"""Reads a list of pick files into lines, each with its heights and the coordinate file that is to place it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.geo_files import is_geometry
from ..formats.picks.interface import AUTOMATIC, ImportOptions
from ..formats.picks.pick_file import PickFile
from ..formats.picks.reading import read_picks
from ..formats.tables.line_names import name_parts
from ..formats.tables.points import axes_of, lines_named, point_columns, read_points, with_station_names
from ..formats.tables.roles import Vocabulary
from ..formats.tables.vocabulary.coordinates import PROFILE, VOCABULARY
from ..progress import SILENT, Progress
from ..translation import tr
from .burial import with_burial
from .height_profiles import with_profile
from .pairing import pair_files, paired_by_name
from .placing import HORIZONTAL, Distances
from .shot_files import is_one_shot, join_files, line_of_shot_file, shot_groups


@dataclass(frozen=True)
class LineFiles:
    """What a user lists. `join` is True if all `picks` are one line, False if none join, None to go by their shots."""

    picks: Sequence[Path]
    coordinates: Sequence[Path] = ()
    profiles: Sequence[Path] = ()
    join: bool | None = None


def read_lines(
    given: LineFiles, options: ImportOptions = AUTOMATIC, distances: Distances = HORIZONTAL, progress: Progress = SILENT
) -> tuple[list[PickFile], list[Path | None]]:
    """Return the lines, and for each the coordinate file that has yet to place it."""
    # PyRefra's reader finds its two .geo files from the picks or from either one, so users may list them all.
    paths = [path for path in given.picks if not is_geometry(path)]
    if not paths:
        raise BedrockError(tr("Choose at least one pick file."))
    tables = list(given.coordinates)
    if len(tables) > len(paths):
        tables = [path for path in tables if not is_geometry(path, "shots")]
    files, stations = [], []
    for path, table in progress.each(list(zip(paths, _station_tables(paths, tables)))):
        own = replace(options, coordinates=table, coordinate_columns=distances.coordinate_columns)
        for file, placed in read_picks(path, own):
            files.append(file)
            stations.append(table if placed else None)
    groups = _groups(files, given.join)
    lines = [join_files([files[place] for place in group]) for group in groups]
    names = [_as_path(line) for line in lines]
    used = [stations[group[0]] for group in groups]
    if all(used) and len(tables) == len(paths):
        coordinates, findings = used, pair_files(paths, tables, tr("coordinate files"))[1]
    else:
        coordinates, findings = _for_lines(
            names, tables, tr("coordinate files"), VOCABULARY, distances.coordinate_columns
        )
    for line, mine, table in zip(lines, used, coordinates):
        if mine not in (None, table):
            text = tr("{other} does not say that it is the station table of {file}. Give one for each, named after it.")
            raise BedrockError(text.format(other=mine.name if mine else "", file=line.path.name))
    profiles, noticed = _for_lines(names, given.profiles, tr("height profiles"), PROFILE, distances.profile_columns)
    lines[0] = lines[0].noting(*findings, *noticed, *(_lone_shots(lines) if given.join is None else ()))
    lines = [line if line.mapped else with_burial(line) for line in lines]
    lines = [with_profile(line, profile, distances) if profile else line for line, profile in zip(lines, profiles)]
    return lines, [
        None if mine and (line.mapped or not _has_axes(mine, distances)) else table
        for line, mine, table in zip(lines, used, coordinates)
    ]


def _has_axes(path: Path, distances: Distances) -> bool:
    """Tell whether a station table that gave positions along the line holds map coordinates too."""
    if is_geometry(path):
        return False
    columns = point_columns(read_points(path), distances.coordinate_columns)
    return bool(axes_of(columns)) and columns.has("chainage", "tape")


def _station_tables(paths: list[Path], tables: list[Path]) -> list[Path | None]:
    """Return the table in which each pick file may look up its stations, before it is known which lines they hold."""
    if len(tables) == len(paths):
        return pair_files(paths, tables, tr("coordinate files"))[0]
    if len(tables) < 2:
        return [next(iter(tables), None)] * len(paths)
    lines = [path.with_name(f"{line_of_shot_file(path)}.txt") for path in paths]
    distinct = list(dict.fromkeys(lines))
    by_file, by_line = paired_by_name(paths, tables), paired_by_name(distinct, tables)
    places = [by_file.get(place, by_line.get(distinct.index(line))) for place, line in enumerate(lines)]
    return [None if place is None else tables[place] for place in places]


def _groups(files: list[PickFile], join: bool | None) -> list[list[int]]:
    if join is None:
        return shot_groups(files)
    return [list(range(len(files)))] if join else [[place] for place in range(len(files))]


def _as_path(line: PickFile) -> Path:
    """Return the file that a line would be on its own."""
    return line.path if line.name is None else line.path.with_name("_".join(name_parts(line.name)) + ".txt")


def _for_lines(
    lines: list[Path], tables: Sequence[Path], what: str, vocabulary: Vocabulary, chosen: Sequence[str]
) -> tuple[list[Path | None], list[Finding]]:
    """Return each line's table. One that names several lines serves all."""
    if len(tables) != len(lines):
        tables = list(dict.fromkeys(tables))
    if not tables:
        return [None] * len(lines), []
    if len(tables) == 1 < len(lines):
        with suppress(BedrockError):
            sheet = read_points(tables[0])
            if len(set(lines_named(sheet, with_station_names(sheet, sheet.columns(vocabulary, chosen)))) - {""}) > 1:
                return [tables[0]] * len(lines), []
    return pair_files(lines, tables, what)


def _lone_shots(lines: list[PickFile]) -> list[Finding]:
    alone = [line.path.name for line in lines if is_one_shot(line)]
    text = tr(
        "{files} hold one shot each, but their names, folders or positions do not show one line, so each became a "
        "line. If they are one, set Joining of files."
    )
    return [Finding("lone_shots", text.format(files=name_some(alone)))] if len(alone) > 1 else []
