"""Compiles the kernels: every module of `certify` that imports `cython`."""

import os
import runpy
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

PACKAGE = Path("certify")
FLAGS = [] if os.name == "nt" else ["-O2", "-g0"]
freshness = runpy.run_path(str(PACKAGE / "support" / "freshness.py"))
SHARED = f"certify.{freshness['RUNTIME']}"


class BuildKernels(build_ext):
    """Also leaves the kernels beside their sources, so `import certify` works from the clone."""

    def run(self) -> None:
        self.parallel = self.parallel or os.cpu_count()
        super().run()
        if not self.inplace:
            self.copy_extensions_to_source()
        freshness["remove_orphans"](PACKAGE)
        freshness["record_build"](PACKAGE)


sources = {".".join(p.with_suffix("").parts): p for p in freshness["kernel_sources"](PACKAGE)}
sources[SHARED] = PACKAGE / f"{freshness['RUNTIME']}.c"

setup(
    cmdclass={"build_ext": BuildKernels},
    ext_modules=cythonize(
        [Extension(name, [str(path)], extra_compile_args=FLAGS) for name, path in sources.items()],
        shared_utility_qualified_name=SHARED,
        # Bounds checks stay on: a bug must be an exception, never a corrupt heap.
        compiler_directives={
            "language_level": 3,
            "wraparound": False,
            "initializedcheck": False,
            "cdivision": True,
            "auto_pickle": False,
        },
    ),
)
