"""What all parts of the scene draw with: meshes, lines, shaders, light, labels and layers of VTK props."""
