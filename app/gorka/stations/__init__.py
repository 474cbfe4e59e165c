"""Makes and changes stations.

`maps` imports one from a map, and `generate` builds one from a short description or a scheme. Both use
`hump` to design its profile and retarders. `editing` has the changes that the station editor offers.
"""
