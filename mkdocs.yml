site_name: BeyondKerr
strict: true
use_directory_urls: false
theme: {name: material, font: false}
hooks: [tools/site/hooks.py]
markdown_extensions: [tables, pymdownx.superfences]
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [capi/python]
          options: {inherited_members: true, show_root_heading: true, show_source: false, docstring_options: {warnings: false}}
nav:
  - index.md
  - tutorial.md
  - Guides: [install.md, couplings.md, exact-holes.md, observables.md, rays.md, spectra.md, ray-tracers.md, charts.md, inspirals.md,
      binaries.md, ringdown.md, python.md, fortran.md, julia.md, mathematica.md, new-theory.md, troubles.md]
  - Reference: [python-reference.md, c-reference.md, conventions.md, c-interface.md, command.md, accuracy.md, speed.md,
      solver.md, table-format.md, development.md]
