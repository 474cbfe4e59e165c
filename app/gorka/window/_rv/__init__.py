"""RV-mode in the window. Only `_switch` is loaded before its first use."""
