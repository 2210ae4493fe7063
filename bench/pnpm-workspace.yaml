# A workspace of its own, so that the peers stay out of the ordinary install.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - bun
  - esbuild
  - unrs-resolver
