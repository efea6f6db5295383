"""Users' files and options to checked values."""
