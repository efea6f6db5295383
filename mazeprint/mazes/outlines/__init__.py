"""Outlines: which tiles of a lattice a shape, a word or a picture keeps."""
