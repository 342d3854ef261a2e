"""From files to a `ForceTable`. Start at `reader.read_table`."""
