"""A station's field at points and on meshes, over a scene that keeps its ground and curves."""
