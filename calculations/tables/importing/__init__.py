"""From a `ForceTable` to a position's load cases. Start at `importer.import_forces`."""
