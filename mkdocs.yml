site_name: certify
site_description: Graph algorithms that prove every answer
site_dir: build/site
use_directory_urls: false  # so that the site can be read from disk
strict: true
hooks: [build_support/manual.py]
exclude_docs: images/make.py
watch: [README.md, CONTRIBUTING.md, certify, checkers]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: readthedocs
  highlightjs: false  # it would come from another host; Pygments colours the code
  navigation_depth: 2
extra_css: [site.css]

markdown_extensions:
  - pymdownx.highlight: {noclasses: true}
  - pymdownx.superfences
  - toc: {permalink: true}

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            allow_inspection: false  # read the sources, and not the compiled kernels
            extensions: ["build_support/manual.py:FenceExamples"]
            docstring_style: null
            filters: ["!^_"]
            inherited_members: true
            members_order: [__all__, source]
            merge_init_into_class: true
            separate_signature: true
            show_bases: false
            show_if_no_docstring: true
            show_labels: false
            show_root_toc_entry: false
            show_signature_annotations: true
            show_source: false
            signature_crossrefs: true

nav:
  - Home: README.md
  - Getting started:
      - Installing: install.md
      - The library: library.md
      - Commands: commands.md
      - The networkx backend: networkx.md
      - From other libraries: other-libraries.md
      - Examples: examples.md
  - Problems:
      - All problems: problems/index.md
      - Weak points: problems/weak-points.md
      - Repair: problems/repair.md
      - Connectivity: problems/connectivity.md
      - Triconnectivity: problems/triconnectivity.md
      - Three edges: problems/three-edges.md
      - Flows: problems/flows.md
      - Minimum cuts: problems/cuts.md
      - Disjoint paths and vertex connectivity: problems/routes.md
      - Series-parallel: problems/series-parallel.md
      - Planarity: problems/planarity.md
      - Toolbox: problems/toolbox.md
      - Treewidth: problems/treewidth.md
      - Formulas: problems/formulas.md
  - Input and output:
      - Python objects: objects.md
      - Graph files: formats.md
      - Tables: tables.md
      - Attributes and names: attributes.md
      - The whole answer: answers.md
      - Pictures: pictures.md
      - The report: report.md
  - At scale:
      - Many graphs: streams.md
      - Low memory: low-memory.md
      - In place: in-place.md
      - The .cgr format: cgr.md
      - Benchmarks: benchmarks.md
  - Proofs:
      - What you have to trust: trust.md
      - Auditing a certificate: auditing.md
      - The proved checker: proved-checker.md
      - The certificate format: certificates.md
      - Test files: certificates/README.md
  - API reference:
      - certify: api/certify.md
      - certify.witnesses: api/witnesses.md
      - certify.succinct: api/succinct.md
      - certify.in_place: api/in-place.md
      - certify.extend: api/extend.md
      - certify.strategies: api/strategies.md
      - certify.testing: api/testing.md
      - checkers: api/checkers.md
  - Development:
      - Contributing: CONTRIBUTING.md
      - Architecture: architecture.md
      - A new problem: new-problem.md
      - Testing: testing.md
