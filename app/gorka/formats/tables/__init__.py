"""Tables as people save them: their files, headings, cells and dates, and the rows that are no data."""
