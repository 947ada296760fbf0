"""Files of rows and columns, which do not say what they hold. See docs/tables.md."""
