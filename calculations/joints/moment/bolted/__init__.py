"""A bolted end plate by the component method, against a column or against a second plate."""
