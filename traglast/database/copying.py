"""Copies every row between two databases, also between SQLite and PostgreSQL."""

from itertools import islice

from django.core.management.color import no_style
from django.db import connections, models, transaction
from django.db.migrations.executor import MigrationExecutor

from traglast.database.schema import applied_migrations

ROWS_AT_ONCE = 500
FILES_AT_ONCE = 5


def copy_database(source: str, target: str) -> None:
    """Atomically replaces the data in `target` with a consistent snapshot of `source`."""
    applied = applied_migrations(source)
    executor = MigrationExecutor(connections[target])
    missing = [key for key in applied if key not in executor.loader.applied_migrations]
    executor.migrate(missing, plan=executor.migration_plan(missing))
    # The models as the migrations describe them: these fit the tables even of an earlier
    # release, and have none of the managers and guards that hide or refuse rows.
    tables = executor.loader.project_state(applied).apps.get_models(include_auto_created=True)
    tables = [table for table in tables if not table._meta.proxy]
    writer = connections[target]
    with transaction.atomic(using=source), transaction.atomic(using=target):
        if connections[source].vendor == "postgresql":
            connections[source].cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        writer.ops.execute_sql_flush(
            writer.ops.sql_flush(no_style(), [table._meta.db_table for table in tables])
        )
        for table in tables:
            _copy_rows(table, source, target)
        for statement in writer.ops.sequence_reset_sql(no_style(), tables):
            writer.cursor().execute(statement)


def _copy_rows(table: type[models.Model], source: str, target: str) -> None:
    fields = table._meta.concrete_fields
    for field in fields:
        if isinstance(field, models.DateField):
            field.auto_now = field.auto_now_add = False  # A copy keeps its dates.
    size = FILES_AT_ONCE if any(isinstance(field, models.BinaryField) for field in fields) else ROWS_AT_ONCE
    rows = table._base_manager.using(source).order_by("pk").iterator(chunk_size=size)
    while batch := list(islice(rows, size)):
        table._base_manager.using(target).bulk_create(batch)
