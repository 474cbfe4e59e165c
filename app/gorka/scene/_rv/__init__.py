"""RV-mode in the scene. All but `_look` is imported only when the mode is first switched on."""
