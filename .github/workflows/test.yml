# The README's two commands, and the wheels.
name: test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v5
      - run: tools/run eval --theory sgb --zeta 1e-3 --spin 0.99 --point 3,1.2 --quantity metric
      - run: tools/test
  # The README's commands install Debian's packages, so here pip builds the command.
  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: pip install . pytest astropy scipy
      - run: beyondkerr eval --theory sgb --zeta 1e-3 --spin 0.99 --point 3,1.2 --quantity metric
      - run: pytest --library "$(python -m beyondkerr --library)" --command "$(command -v beyondkerr)" tests/lib/spectra
  wheels:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v5
      - run: tools/release
      - uses: actions/upload-artifact@v6
        with:
          name: release
          path: dist/
