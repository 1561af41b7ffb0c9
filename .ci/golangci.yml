version: "2"
run:
  build-tags: [verify, bench]
  relative-path-mode: gomod
  allow-parallel-runners: true
linters:
  default: standard
  enable: [bodyclose, copyloopvar, errorlint, nilerr, nolintlint, unconvert, wastedassign]
  disable: [govet] # make lint runs the toolchain's own.
  settings:
    errcheck:
      exclude-functions: [ardoise/app/internal/lesson/lessontest.Refused] # It returns the mistake that it has checked.
  exclusions:
    presets: [std-error-handling]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
