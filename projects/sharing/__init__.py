"""Share links, and the page that checks whether a PDF was issued here."""
