"""Keeps the catalogues in `assets/translations` in step with the source. See docs/languages.md."""
