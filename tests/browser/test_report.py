"""The HTML report in a browser with the network off. `.ci/run browser` runs this."""
import csv
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from chromium import Browser

ROOT = Path(__file__).resolve().parents[2]
EGOSCOPE = os.environ.get("EGOSCOPE", ROOT / "build/egoscope")
WIDTHS = 320, 390, 768, 1280
EGO = '<img src=x onerror="alert(1)">'
NAMES = ["</svg><script>alert(2)</script>", "{{style}} &amp &lt x", "<!--", '" onclick="alert(3)',
         "Zoë 東京 🙂", "שלום עולם", "W" * 300, "</style></title></pre>"]
STEERING = "a\u202eb\u009bc"
TITLE = '<iframe src="https://example.org/"></iframe> on <b>reefs</b>'
VENUE = "<link rel=stylesheet href=//example.org/x.css>"
TEAM = "<i>" + "unbroken" * 12
ELEMENTS = set("""html head meta title style body header main nav section article h1 h2 h3 p a bdi
    strong b small span div dfn cite code pre ul ol li dl dt dd table thead tbody tr th td figure
    figcaption details summary svg g rect circle path text""".split())
OPEN_ALL = "document.querySelectorAll('details').forEach(d => d.open = true)"


def write_table(path, rows):
    with open(path, "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def make_reports(folder):
    """Returns the page of a sample, and one in which all of the user's text is awkward."""
    papers, teams = folder / "<b>&'awkward.csv", folder / "teams.csv"
    write_table(papers, [("year", "venue", "title", "authors"), *(
        (2001 + year, VENUE, f"{TITLE} {year}", "; ".join([EGO, *team]))
        for year in range(12) for team in ([NAMES[:4], [*NAMES[4:], STEERING]][year % 2],))])
    write_table(teams, [("id", "<u>team"), *((name, TEAM + str(i % 2)) for i, name in enumerate([EGO, *NAMES]))])
    pages = folder / "sample.html", folder / "awkward.html"
    for page, source in zip(pages, ([ROOT / "samples/synthetic-papers.tsv"], [papers, "--attributes", teams])):
        subprocess.run([EGOSCOPE, "top", *source, "-r", "4", "-q", "-o", page], check=True)
    return pages


class Report(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.pages = make_reports(Path(cls.enterClassContext(tempfile.TemporaryDirectory())))
        cls.sample, cls.awkward = cls.pages
        cls.browser = cls.enterClassContext(Browser())

    def each(self, selector, expression):
        """The expression's value for each element `e` that the selector finds."""
        return self.browser.value(f"[...document.querySelectorAll({selector!r})].map(e => {expression})")

    def tab_to(self, selector):
        for _ in range(60):
            self.browser.press("Tab")
            if self.browser.value(f"document.activeElement.matches({selector!r})"):
                return
        self.fail(f"Tab never reaches {selector}")

    def test_it_loads_nothing_and_runs_nothing(self):
        for page in self.pages:
            self.browser.open(page, 1280)
            self.assertEqual([event["request"]["url"] for event in self.browser.happened(
                "Network.requestWillBeSent")], [page.as_uri()])
            self.assertEqual(self.browser.happened("Log.entryAdded"), [])
            self.assertEqual(set(self.each("*", "e.localName")) - ELEMENTS, set())
            attributes = {name for names in self.each("*", "e.getAttributeNames()") for name in names}
            self.assertEqual([name for name in attributes if name.startswith(("on", "src"))], [])

    def test_names_stay_text(self):
        self.browser.open(self.awkward, 1280)
        self.assertEqual(self.each("#ego-1 h2 > bdi", "e.textContent"), [EGO])
        self.assertCountEqual(self.each("#ego-1 .members bdi:not(small *)", "e.textContent"),
                              [*NAMES, "a\ufffdb\ufffdc"])
        self.assertIn(TITLE + " 0", self.each("#ego-1 cite", "e.textContent"))
        self.assertIn("<b>&'awkward.csv", self.browser.value("document.title"))

    def test_every_link_leads_to_one_place_in_the_page(self):
        for page in self.pages:
            self.browser.open(page, 1280)
            ids = self.each("[id]", "'#' + e.id")
            self.assertEqual(len(ids), len(set(ids)))
            self.assertEqual(set(self.each("a", "e.getAttribute('href')")) - set(ids), set())
            self.assertEqual(
                self.each("tbody a", "document.querySelector(e.hash + ' h2 bdi').textContent"),
                self.each("tbody a", "e.textContent"))

    def test_it_fits_and_can_be_read_at_every_width(self):
        for page in self.pages:
            for width in WIDTHS:
                with self.subTest(page=page.name, width=width):
                    self.browser.open(page, width)
                    self.browser.value(OPEN_ALL)
                    self.assertEqual(self.browser.value("document.documentElement.scrollWidth"), width)
                    self.assertEqual(set(self.each(
                        "figure", "[...e.querySelectorAll('svg')].filter(s => s.checkVisibility()).length")), {1})
                    texts = [text for text in self.each("svg text", """e.checkVisibility() && {
                        text: e.textContent, pixels: e.getAttribute('font-size') * e.getScreenCTM().a,
                        spill: Math.max(-e.getBBox().x,
                            e.getBBox().x + e.getBBox().width - e.ownerSVGElement.viewBox.baseVal.width)}""") if text]
                    self.assertGreaterEqual(min(text["pixels"] for text in texts), 9)
                    self.assertEqual([text for text in texts if text["spill"] > 1], [])

    def test_the_keyboard_reaches_an_ego_its_records_and_another_k(self):
        self.browser.open(self.sample, 1280)
        self.tab_to("tbody tr:nth-child(2) a")
        self.browser.press("Enter")
        self.assertEqual(self.browser.value("location.hash"), "#ego-2")
        for details in "#ego-2 .group details", "details.other":
            self.tab_to(details + " > summary")
            self.assertFalse(self.browser.value("document.activeElement.parentNode.open"))
            self.browser.press("Enter")
            self.assertTrue(self.browser.value("document.activeElement.nextElementSibling.checkVisibility()"))

    def test_it_prints_with_each_figure_once(self):
        self.browser.open(self.sample, 390)
        captions = len(self.each("article > figure:first-of-type .wide .legend", "1"))
        text = subprocess.run(["pdftotext", "-", "-"], input=self.browser.printed(), check=True,
                              capture_output=True).stdout.decode()
        self.assertEqual((captions, text.count("tie in a context")), (4, 4))
        self.assertIn("egoscope top", text)
        self.assertNotIn("Back to the list", text)


if __name__ == "__main__":
    unittest.main()
