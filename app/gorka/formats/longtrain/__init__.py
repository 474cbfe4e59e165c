"""The files of long trains: cases, their tables, and those of railtoolkit."""
