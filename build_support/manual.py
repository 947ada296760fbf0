"""What mkdocs needs to build a site from pages that are written to be read in the repository.

The site is the repository with the contents of docs/ moved to the top. So the README is its home
page, and any other file that a page links to is copied in under its own path.
"""

import posixpath
import re
from pathlib import Path
from typing import Any

import griffe
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

ROOT = Path(__file__).resolve().parent.parent
LINK = re.compile(r"(?<=\]\()[\w./-]+(?=[#)])")  # the path of a relative link
EXAMPLE = re.compile(r"^>>> .*(?:\n.+)*", re.M)


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """Add the README, and every other file outside docs/ that can be reached by links."""
    wanted = ["README.md", *(path for page in files for path in _linked_from(page))]
    while wanted:
        path = wanted.pop()
        if (ROOT / path).is_file() and _on_site(path) not in files.src_uris:
            added = File(path, str(ROOT), config.site_dir, config.use_directory_urls)
            files.append(added)
            wanted += _linked_from(added)
    return files


def on_page_markdown(markdown: str, page: Page, **_: Any) -> str:
    """Point each link to its file's place on the site. mkdocs reports those that have none."""

    def moved(link: re.Match[str]) -> str:
        target = _on_site(_in_repository(page.file, link[0]))
        return posixpath.relpath(target, posixpath.dirname(page.file.src_uri) or ".")

    return LINK.sub(moved, markdown)


def _linked_from(file: File) -> list[str]:
    links = LINK.findall(file.content_string) if file.is_documentation_page() else []
    return [_in_repository(file, link) for link in links]


def _in_repository(page: File, link: str) -> str:
    folder = Path(page.src_dir or ROOT, page.src_uri).resolve().parent.relative_to(ROOT)
    return posixpath.normpath(posixpath.join(folder.as_posix(), link))


def _on_site(path: str) -> str:
    return path.removeprefix("docs/")


class FenceExamples(griffe.Extension):
    """Marks the examples in docstrings as code. Markdown would read `>>>` as a quotation."""

    def on_instance(self, *, obj: griffe.Object, **_: Any) -> None:
        if obj.docstring:
            obj.docstring.value = EXAMPLE.sub("```pycon\n\\g<0>\n```", obj.docstring.value)
