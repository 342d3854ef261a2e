"""The editor: form values → the schema → a verdict, saved as soon as the input is valid."""
