"""What all parts of the scene draw with: meshes, shaders, light, shadows and the layers of VTK props."""
