import html
import re

import pytest


class Page:
    """A report as its reader sees it: the `text`, the labelled `facts`, table `rows`, and `sections`."""

    def __init__(self, markup):
        self.markup, self.text = markup, _plain(markup)
        pairs = re.findall(r"<dt>(.*?)</dt><dd>(.*?)</dd>", markup)
        self.facts = {_plain(label): _plain(value) for label, value in pairs}
        rows = (re.findall(r"<td[^>]*>(.*?)</td>", row) for row in markup.split("</tr>"))
        self.rows = [[_plain(cell) for cell in row] for row in rows if row]

    @property
    def sections(self):
        found = re.findall(r"<h2>\d+\. (.*?)</h2>(.*?)</section>", self.markup, re.DOTALL)
        return {_plain(title): Page(body) for title, body in found}


def _plain(markup):
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


@pytest.fixture(scope="session")
def read_page():
    return Page
