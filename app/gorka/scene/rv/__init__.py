"""RV-mode in the scene. All but `look` is imported only when the mode is first switched on."""
