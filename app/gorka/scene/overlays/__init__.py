"""What is laid over the picture: labels, captions, arrows and the legend."""
