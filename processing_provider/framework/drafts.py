"""Files are written aside, and moved into place together at the end. Until then, earlier ones are untouched."""

from __future__ import annotations

import os
import shutil
import time
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from osgeo import gdal, ogr

from ...core import BedrockError
from ...core.translation import tr
from .datasets import companions, is_database, open_dataset

PREFIX = ".seismic_bedrock-"
ABANDONED_AFTER = 24 * 3600  # s; only a run that was killed leaves its drafts so long


class FileInUse(BedrockError):
    """A file could not be replaced, as happens on Windows while any program has it open."""


class Drafts:
    """Each draft has the name of its file, in a hidden folder on the same disk, so that no move is half done."""

    def __init__(self) -> None:
        self._folders: list[Path] = []
        self._made: list[Path] = []
        self._files: dict[Path, Path] = {}
        self._tables: dict[Path, list[str]] = {}
        self._obsolete: list[Path] = []

    def file(self, path: Path) -> Path:
        """Return where to write the file that will replace `path`. Whatever is written beside it goes with it."""
        if path not in self._files:
            with writing(path):
                self._made += reversed([folder for folder in path.parents if not folder.exists()])
                path.parent.mkdir(parents=True, exist_ok=True)
                self._files[path] = self._new_folder(path.parent) / path.name
        return self._files[path]

    def table(self, path: Path, name: str) -> Path:
        """Return the database to which to add a table that will replace the one of that name in `path`."""
        self._tables.setdefault(path, []).append(name)
        return self.file(path)

    def remove(self, path: Path, table: str = "") -> None:
        """Have a file, or a table of a database that is being written, go when the others are replaced."""
        if table:
            self._tables.setdefault(path, []).append(table)
        else:
            self._obsolete.append(path)

    def commit(self) -> None:
        """Move all into place, or else nothing, and raise `BedrockError`."""
        # A database that is there is changed in place, in one transaction: it may be open, and hold other tables.
        databases = [path for path in self._tables if is_database(path)]
        with ExitStack() as undo, ExitStack() as transactions:
            for path in databases:
                transactions.enter_context(_replacing_tables(path, self._files[path], self._tables[path]))
            for path, draft in self._files.items():
                if path not in databases:
                    self._move({path.with_name(part.name): part for part in sorted(draft.parent.iterdir())}, path, undo)
            for path in filter(Path.exists, self._obsolete):
                self._move({}, path, undo)
            transactions.close()
            undo.pop_all()
        self._made.clear()
        self.discard()

    def discard(self) -> None:
        """Remove the drafts, and the folders that were made for them."""
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)
        for folder in reversed(self._made):
            with suppress(OSError):
                folder.rmdir()
        self._folders, self._made, self._obsolete, self._files, self._tables = [], [], [], {}, {}

    def _new_folder(self, parent: Path) -> Path:
        for old in parent.glob(f"{PREFIX}*") if all(one.parent != parent for one in self._folders) else ():
            with suppress(OSError):
                if time.time() - old.stat().st_mtime > ABANDONED_AFTER:
                    shutil.rmtree(old)
        # Not mkdtemp: on Windows its folder's files would stay private to this user after they are moved.
        folder = parent / f"{PREFIX}{uuid.uuid4().hex[:8]}"
        folder.mkdir()
        self._folders.append(folder)
        return folder

    def _move(self, parts: dict[Path, Path], path: Path, undo: ExitStack) -> None:
        """Replace the dataset `path` by `parts`, which are drafts by their targets."""
        with writing(path):
            earlier = self._new_folder(path.parent)
        for target in dict.fromkeys([*companions(path), path, *parts]):
            with writing(target):
                _replace(target, parts.get(target), earlier / target.name, undo)


@contextmanager
def writing(path: Path | str) -> Iterator[None]:
    """Turn the system's refusal into a message that names the file."""
    try:
        yield
    except PermissionError:
        text = tr("{file} is open in another program, or is protected. Close it there, or choose another file.")
        raise FileInUse(text.format(file=path)) from None
    except OSError as error:
        raise not_written(path, error.strerror or str(error)) from None


def not_written(path: Path | str, reason: str) -> BedrockError:
    """Return the error for a file that could not be written."""
    text = tr("Could not write to {file}: {reason}. Choose another file.")
    return BedrockError(text.format(file=path, reason=reason.strip().rstrip(".")))


def _replace(target: Path, new: Path | None, backup: Path, undo: ExitStack) -> None:
    """Put `new` in the place of `target`, or with None remove that. At no moment is a replaced file missing."""
    existed = target.exists()
    if existed:
        try:
            os.link(target, backup)
        except OSError:  # FAT and many network disks have no links
            shutil.copy2(target, backup)
    if new is not None:
        for part in new.iterdir() if new.is_dir() else [new]:  # a file geodatabase is a folder
            with part.open("rb+") as file:
                os.fsync(file.fileno())
        if existed:
            with suppress(OSError):
                shutil.copymode(target, new)
        os.replace(new, target)
    elif existed:
        target.unlink()
    undo.callback(_restore, target, backup if existed else None, new)


def _restore(target: Path, backup: Path | None, draft: Path | None) -> None:
    """The draft comes back too, so that the commit can be tried again."""
    with suppress(OSError):
        if draft is not None:
            os.replace(target, draft)
    with suppress(OSError):
        if backup is not None:
            os.replace(backup, target)


@contextmanager
def _replacing_tables(path: Path, draft: Path, names: list[str]) -> Iterator[None]:
    """Copy tables in, within a transaction that ends with the block."""
    source, target = open_dataset(draft, gdal.OF_VECTOR), open_dataset(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
    try:
        if source is None or target is None or target.StartTransaction():
            raise RuntimeError(gdal.GetLastErrorMsg())
        try:
            if not all(map(partial(_copy_table, source, target), names)):
                raise RuntimeError(gdal.GetLastErrorMsg())
            yield
            if target.CommitTransaction():
                raise RuntimeError(gdal.GetLastErrorMsg())
        except BaseException:
            with suppress(RuntimeError):
                target.RollbackTransaction()
            raise
    except RuntimeError as error:  # GDAL raises or returns its errors, as the last plugin to configure it chose
        raise not_written(path, str(error) or tr("another program has locked it")) from None
    finally:
        # A traceback would hold the files open.
        del source, target


def _copy_table(source: gdal.Dataset, target: gdal.Dataset, name: str) -> bool:
    """GDAL's own CopyLayer begins a transaction, and so cannot be part of one."""
    table = source.GetLayerByName(name)
    for index in reversed(range(target.GetLayerCount())):
        if target.GetLayerByIndex(index).GetName().casefold() == name.casefold() and target.DeleteLayer(index):
            return False
    if table is None:  # it is only to go
        return True
    options = [f"FID={table.GetFIDColumn()}", *([] if target.GetDriver().ShortName == "GPKG" else ["LAUNDER=NO"])]
    if table.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={table.GetGeometryColumn()}")
    copy = target.CreateLayer(name, table.GetSpatialRef(), table.GetGeomType(), options)
    if copy is None or any(copy.CreateField(field) for field in table.schema):
        return False
    for feature in table:
        row = ogr.Feature(copy.GetLayerDefn())
        row.SetFrom(feature)
        row.SetFID(feature.GetFID())
        if copy.CreateFeature(row):
            return False
    return not copy.SyncToDisk()
