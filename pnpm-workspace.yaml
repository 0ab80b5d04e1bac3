packages:
  - packages/*
  - apps/*
  - tools/*

# Each of these ships its binary in a package, so no install script has to run.
allowBuilds:
  '@scarf/scarf': false
  '@swc/core': false
  esbuild: false
  nx: false
  unrs-resolver: false

# The root's `prepare` is for an install from git, and itself starts pnpm.
ignoreScripts: true
