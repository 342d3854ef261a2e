"""Load tables: `reading` turns files into member forces, `importing` these into a position's load cases."""
