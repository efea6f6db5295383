"""Text as positioned glyphs, in any script. Knows no maze and no file format."""
