"""Project export and import: a ZIP of `project.json`, the load cases as JSON and the issued PDFs."""
