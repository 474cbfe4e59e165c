"""Tables as people save them: the header, the cells, and the rows that are no data."""
