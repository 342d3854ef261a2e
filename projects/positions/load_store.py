"""Load cases in the database, found by their digest.

A short, plain table is stored a row for each load case. Any other is one packed value, which is read
a hundred times faster. A digest's content never changes, so no cache of it can go stale.
"""

import math
from datetime import timedelta
from functools import lru_cache

import numpy as np
from django.db import transaction
from django.db.models import ProtectedError
from django.utils import timezone

from calculations.inputs.load_cases import LoadCases, Source
from projects.models import LoadCase, LoadTable

MOST_ROWS = 500
GRACE = timedelta(minutes=1)
MOST_SWEPT = 3  # Per request, which must stay quick.


@transaction.atomic(savepoint=False)
def store_loads(loads: LoadCases) -> str:
    """Store them unless they are there already, and return their digest."""
    # The lock keeps discard_if_unused away until the revision that refers to the table is committed.
    tables = LoadTable.objects.select_for_update(no_key=True).only("digest")
    if tables.filter(pk=loads.digest).first():
        return loads.digest
    if len(loads) > MOST_ROWS or loads.stations:
        tables.get_or_create(pk=loads.digest, defaults={"count": len(loads), "packed": loads.to_bytes()})
        return loads.digest
    source = vars(loads.source) if loads.source else None
    table, is_new = tables.get_or_create(
        pk=loads.digest, defaults={"count": len(loads), "forces": list(loads.columns), "source": source}
    )
    if is_new:
        LoadCase.objects.bulk_create(
            LoadCase(table=table, order=case, name=name, values=_values(loads, case))
            for case, name in enumerate(loads.names)
        )
    return loads.digest


def read_loads(digest: str) -> LoadCases:
    """The result is shared between requests: copy a column before changing it."""
    return _from_rows(digest) or _unpacked(digest)


@transaction.atomic(savepoint=False)
def discard_if_unused(digest: str) -> None:
    """Marks a table that an edit has replaced. Otherwise each keystroke would leave one behind.

    It is removed a little later, if nothing uses it: a request under way may still want to read it.
    """
    # A table that another transaction has locked is about to be used.
    free = LoadTable.objects.select_for_update(skip_locked=True).values_list("pk", flat=True)
    now = timezone.now()
    LoadTable.objects.filter(pk__in=list(free.filter(pk=digest))).update(released_at=now)
    for due in free.filter(released_at__lt=now - GRACE)[:MOST_SWEPT]:
        try:
            LoadTable(pk=due).delete()
        except ProtectedError:
            LoadTable.objects.filter(pk=due).update(released_at=None)


def _values(loads: LoadCases, case: int) -> list[float | None]:
    values = (float(column[case]) for column in loads.columns.values())
    return [None if math.isnan(value) else value for value in values]


@lru_cache(maxsize=128)
def _from_rows(digest: str) -> LoadCases | None:
    """None for a packed table."""
    forces, source = LoadTable.objects.values_list("forces", "source").get(pk=digest)
    rows = list(LoadCase.objects.filter(table=digest).values_list("name", "values"))
    if not rows:
        return None
    columns = np.array([row[1] for row in rows], dtype=float).T.copy()
    names = [row[0] for row in rows]
    return LoadCases(
        names, dict(zip(forces, columns, strict=True)), source=Source(**source) if source else None
    )


@lru_cache(maxsize=8)
def _unpacked(digest: str) -> LoadCases:
    packed = LoadTable.objects.values_list("packed", flat=True).get(pk=digest)
    assert packed is not None
    return LoadCases.from_bytes(bytes(packed))
