"""What is laid over the picture: names, highlights, arrows, titles and the legend."""
