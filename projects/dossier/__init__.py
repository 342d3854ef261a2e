"""One PDF of many positions, merged from their stored reports."""
