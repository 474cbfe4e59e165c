"""RV-mode in the window. Only `workspace` is loaded before its first use."""
