"""The sheets of XLSX, XLS and ODS workbooks, with each cell as the text that a user sees."""
