import re

from qgis.PyQt.QtCore import QUrl

from qanat.plugin.desktop.manual import ROOT, Manual, anchor_of, contents


def test_every_page_is_listed_and_every_link_leads_somewhere():
    assert set(contents()) == set((ROOT / "docs").glob("*.md"))
    broken = []
    for page in [*contents(), ROOT / "README.md"]:
        for path, anchor in re.findall(
            r"]\((?!http)([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8")
        ):
            target = page.parent / path if path else page
            text = target.read_text(encoding="utf-8") if anchor and target.exists() else ""
            if not target.exists() or (
                anchor and anchor not in map(anchor_of, re.findall(r"(?m)^#+ (.*)", text))
            ):
                broken.append((page.name, path, anchor))
    assert not broken


def test_it_follows_a_link_to_a_heading_and_finds_pages_by_a_word(qgis):
    manual = Manual(None)
    manual.show()
    assert manual.pages.currentItem().text() == "Tutorial"
    assert manual.page.loadResource(2, QUrl("images/5-explorer.png")).width() == 720
    manual.follow(QUrl("developing.md#adding-a-language"))
    assert manual.pages.currentItem().text() == "Developing" and manual.page.verticalScrollBar().value() > 500
    manual.search.setText("FLYWHEEL")
    shown = [manual.pages.item(row) for row in range(manual.pages.count())]
    assert {"Surge", "Wells"} & {item.text() for item in shown if not item.isHidden()} == {"Surge"}
    manual.close()
