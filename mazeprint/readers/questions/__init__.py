"""A teacher's table of questions and answers, for a quiz."""
