import shutil

import pytest

from spacy_hebmwe import formats

BROWSER_NAMES = ("chromium", "chromium-browser", "google-chrome")
OFFLINE_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
MIXED = "בבית הספר לומדים Visual Basic 6 מאז 1998, והוא אכל את כל יריביו בלי מלח."
MARKUP = '<img src="x" onerror="document.title=1"> &amp; </p><script>document.title=2</script>'


@pytest.fixture(scope="module")
def page(nlp, tmp_path_factory):
    executable = next(filter(None, map(shutil.which, BROWSER_NAMES)), None)
    if executable is None:
        pytest.skip("no Chromium on PATH")
    path = tmp_path_factory.mktemp("page") / "out.html"
    formats.write(nlp.pipe([MIXED, MARKUP]), path)
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=OFFLINE_FLAGS)
        page = browser.new_page(viewport={"width": 1100, "height": 600})
        page.requested = []
        page.on("request", lambda request: page.requested.append(request.url))
        page.goto(path.as_uri())
        yield page
        browser.close()


def word(page, text):
    return page.get_by_text(text, exact=True).first


def style(element, name, pseudo=None):
    script = "(element, [name, pseudo]) => getComputedStyle(element, pseudo)[name]"
    return element.evaluate(script, [name, pseudo])


def test_text_stays_text_and_nothing_is_fetched(page):
    assert page.locator("p").all_inner_texts() == [MIXED, MARKUP]
    assert page.locator("img, script").count() == 0
    assert page.requested == [page.url]


def test_hebrew_runs_right_to_left_and_english_inside_it_left_to_right(page):
    from_the_right = ["בבית", "הספר", "לומדים", "6", "Basic", "Visual", "מאז", "1998", "והוא"]
    places = [word(page, text).bounding_box()["x"] for text in from_the_right]
    assert places == sorted(places, reverse=True)


def test_expressions_are_highlighted_and_slots_set_apart(page):
    marks = page.locator("mark")
    assert {"בבית הספר", "אכל את כל יריביו בלי מלח"} <= set(marks.all_inner_texts())
    assert page.locator(".slot").all_inner_texts() == ["כל", "יריביו"]
    assert style(marks.last, "backgroundColor") != style(word(page, "כל"), "backgroundColor")


def test_analyses_show_on_hover(page):
    assert style(word(page, "בבית"), "content", "::after") == "none"
    word(page, "בבית").hover()
    shown = style(word(page, "בבית"), "content", "::after")
    assert "ב + בית" in shown and "Definite=Cons" in shown and "בית ספר" in shown
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_fragment_leaves_the_notebook_around_it_alone(nlp, page):
    notebook = page.context.browser.new_page()
    notebook.set_content(f"<p id=cell>code</p>{formats.render(nlp(MIXED), 'html')._repr_html_()}")
    assert style(notebook.locator("#cell"), "direction") == "ltr"
    assert style(notebook.locator("#cell"), "whiteSpace") == "normal"
    assert style(notebook.locator(".hebmwe p"), "direction") == "rtl"
