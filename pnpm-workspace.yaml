packages:
  - packages/*
  - examples
  - examples/*
  - integration

# Makes any script install first, so that one command is enough on a fresh clone.
verifyDepsBeforeRun: install

# These ship their binaries as optional dependencies and need no install script.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - unrs-resolver

# pnpm would install these optional peers here. The reporters' tests bring their own versions.
overrides:
  "@testwire/reporters>jest": "-"
  "@testwire/reporters>mocha": "-"
  "@testwire/reporters>vitest": "-"
