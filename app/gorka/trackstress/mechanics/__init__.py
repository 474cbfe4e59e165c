"""The laws and kernels of wheel, rail, sleeper, ballast and subgrade."""
