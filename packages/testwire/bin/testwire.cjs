#!/usr/bin/env node
// Committed rather than built, so that a package manager can link it before the first build.
require('../dist/cli.cjs').testwire();
