"""What class lists, questions and word lists share: a table, its headings and its columns."""
