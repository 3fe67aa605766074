"""One reader for each kind of file, and for a folder of them."""
