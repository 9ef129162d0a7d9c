"""Reads any file of continuous recording, recognised by its content."""

from __future__ import annotations

import re
from datetime import timezone
from pathlib import Path

from ...errors import BedrockError
from ...translation import tr
from ..records.reading import read_records, read_trace_file
from ..records.record import Record
from ..records.text_columns import not_a_record
from .continuous import Recording, Trace
from .miniseed import is_miniseed, read_miniseed
from .saf import is_saf, read_saf

COARSEST_SECONDS = 0.22  # an unlabelled time step above this is in ms: noise is sampled 5 to 4000 times a second
COMPONENT_WORDS = {
    "Z": "z v u ud up vertical vert verticale",
    "N": "n ns y north nord",
    "E": "e ew eo x east est",
    "1": "1 h1 l longitudinal",
    "2": "2 h2 t transverse",
}


def read_recording(path: Path, interval: float | None = None) -> Recording:
    """Return the traces of a miniSEED, SAF, SEG-2 or text file. `interval`, in s, serves text without times."""
    data = read_trace_file(path)
    if is_miniseed(data):
        return read_miniseed(path, data)
    if is_saf(data):
        return read_saf(path, data)
    try:
        record, *others = read_records(path, interval, COARSEST_SECONDS)
    except BedrockError as error:
        if str(error) != str(not_a_record(path)):
            raise
        text = tr("{file} is not miniSEED 2, SAF, SEG-2 or text with a column for each channel. Export it as one.")
        raise BedrockError(text.format(file=path.name)) from None
    if others:
        raise BedrockError(tr("{file} holds several records. Export each to its own file.").format(file=path.name))
    station, names = path.stem, _channel_names(record, data)
    if len(names) == 1:
        # A file of one component usually says which in its name, as in P1_Z.txt.
        named = re.fullmatch(r"(?:(.+)[-_. ])?([A-Za-z0-9]+)", station)
        if named and component_of(named[2]):
            station, names = named[1] or "", [named[2]]
    start = record.start + (record.recorded.replace(tzinfo=timezone.utc).timestamp() if record.recorded else 0.0)
    traces = tuple(Trace(station, name, start, record.interval, row) for name, row in zip(names, record.samples))
    return Recording(path, traces, record.findings)


def component_of(channel: str) -> str | None:
    """Return Z, N, E, 1 or 2 for a channel's name, or None if it does not say."""
    name = re.sub(r"[(\[].*|[^a-z0-9]", "", channel.lower())
    if re.fullmatch(r"[bcdefghlms][hlnp][zne12]", name):
        return name[2].upper()
    return next((component for component, words in COMPONENT_WORDS.items() if name in words.split()), None)


def _channel_names(record: Record, data: bytes) -> list[str]:
    """The names that a file gives its channels, or else their places in it."""
    count = len(record.samples)
    choices = [[header.get(key, "") for header in record.headers] for key in ("REGISTRATION_DIRECTION", "COMPONENT")]
    if record.format == "text":
        for line in data[:4000].decode("latin-1").splitlines()[:40]:
            choices.append(re.findall(r"[^\s,;#\"]+", re.sub(r"[(\[].*?[)\]]", "", line))[-count:])
    for names in choices:
        parts = {component_of(name) for name in names}
        if len(parts) == count and None not in parts and any(name[:1].isalpha() for name in names):
            return names
    return [f"#{place + 1:03d}" for place in range(count)]
