"""Force tables of frame programs: files → `reading` → member forces → `taking` → load cases."""
