# Each hook runs the webspec that is on the PATH. See docs/hooks.md.
- id: webspec
  name: Check spec comments
  description: Reports every warning in the files that are passed, except those in the baseline.
  entry: webspec check --skip-unknown
  language: system
  types: [text]
  require_serial: true

- id: webspec-staged
  name: Check the spec comments that this commit changes
  description: Reports only the warnings that the commit would bring.
  entry: webspec check --staged
  language: system
  pass_filenames: false

- id: webspec-fix
  name: Fix spec comments
  description: Makes the safe fixes in the files that are passed, and reports what is left.
  entry: webspec check --skip-unknown --fix
  language: system
  types: [text]
  require_serial: true
