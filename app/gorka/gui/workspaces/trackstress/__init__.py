"""RV-mode in the window. Only `switch` is loaded before its first use."""
