"""How a record sits in a Doc: `reading.py` takes it out, and `writing.py` puts it in."""
