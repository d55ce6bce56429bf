"""Uses an HTML report in Chromium as a reader would: use_report.py BROWSER REPORT STEPS."""

import sys
from pathlib import Path

from playwright.sync_api import Locator, Page, expect, sync_playwright

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
MARKUP = "<img src=x onerror=alert(1)></script><!--"


def main(browser: str, report: str, steps: str) -> None:
    """Takes the steps, during which the page may load nothing, log nothing and raise nothing."""
    uri = Path(report).resolve().as_uri()
    events: list[str] = []
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=browser, args=QUIET).new_page()
        page.set_default_timeout(120_000)
        page.on("request", lambda request: events.append(request.url))
        page.on("console", lambda message: events.append(message.text))
        page.on("pageerror", lambda error: events.append(error.message))
        page.on("dialog", lambda dialog: events.append(dialog.message))
        page.goto(uri)
        globals()[steps](page)
        assert events == [uri], events
        the_policy_stops_other_scripts(page)


def a_run_is_shown_and_filtered(page: Page) -> None:
    """The matrix, the details of a failure, and each control."""
    crash, fraction = "manifest/header/session-id-65536", "manifest/eval/fraction"
    expect(page.locator("#verdict")).to_have_text("failed")
    expect(cells(page, "manifest.condition.division")).to_have_text(["0/2", "unsupported"])
    expect(cells(page, "manifest.header.session-id")).to_have_text(["1/1", "0/1"])
    expect(cells(page, "manifest.file.encoding")).to_have_text(["not covered"])
    expect(titles(page)).to_have_text([crash, fraction])
    expect(page.locator("mark")).to_have_text(["65536"])
    expect(page.locator("td.expected")).to_have_text(["invalid", "3.5"])
    expect(page.locator("td.actual")).to_have_text(["no verdict", "3.0"])

    page.keyboard.type("/MEMORY out")
    expect(titles(page)).to_have_text([crash])
    expect(page.locator("[data-rule]:visible")).to_have_count(1)
    page.fill("#search", "no such words")
    expect(page.locator("#shown")).to_have_text("Nothing matches")
    page.fill("#search", "")

    page.select_option("#column", label="alpha")
    expect(titles(page)).to_have_text([fraction])
    page.click("#statuses [data-status=fail]")
    page.click("#statuses [data-status=known-failure]")
    expect(titles(page)).to_have_text(["manifest/eval/third"])

    cells(page, "manifest.header.session-id").first.get_by_role("button").click()
    expect(page.locator(".entry .badge")).to_have_text(["pass"])
    page.click("#rule")
    expect(titles(page)).to_have_text([crash, fraction])

    page.select_option("#state", "broken")
    expect(page.locator("[data-rule]:visible")).to_have_count(2)
    page.select_option("#state", "uncovered")
    expect(cells(page, "manifest.file.encoding")).to_be_visible()
    expect(cells(page, "manifest.header.session-id").first).to_be_hidden()

    assert not is_dark(page)
    page.emulate_media(color_scheme="dark")
    assert is_dark(page)
    page.click("#theme")
    assert not is_dark(page)


def one_case_is_seen_across_implementations(page: Page) -> None:
    """A folder's shades, its cases below it, and one case's results in the list."""
    folder = cells(page, "toml/invalid/key/")
    expect(folder.get_by_role("button")).to_have_text(["9/10", "0/10", "1/1"])
    assert [cell.get_attribute("data-shade") for cell in folder.all()] == ["1", "5", None]
    expect(folder.last).to_contain_text("9 not-run")
    page.select_option("#state", "uncovered")
    page.click("[data-rule] th button")
    expect(page.locator(".case")).to_have_count(10)
    second = page.locator('[data-id="toml/invalid/key/1"]')
    expect(second.locator("td")).to_have_text(["✓ pass", "✗ fail", "– not-run"])
    second.get_by_role("button").click()
    expect(page.locator(".entry .subject")).to_have_text(["b", "c", "a"])

    page.click("#rule")
    page.click("#rule")
    expect(page.locator(".case")).to_have_count(0)
    page.get_by_role("button", name="Compare").first.click()
    expect(page.locator(".entry .badge")).to_have_text(["fail", "fail", "pass"])


def a_check_marks_text_and_bytes(page: Page) -> None:
    """A column for each input, exact counts, and both kinds of excerpt."""
    counts = ["1", "–", "3", "–", "–", "1"]
    expect(cells(page, "manifest.condition.unknown-token")).to_have_text(counts)
    expect(page.locator("#statuses [data-status=error] b")).to_have_text("5")
    expect(page.locator("pre.text mark")).to_have_text(["%", "%"])
    page.select_option("#format", "telemetry")
    expect(titles(page)).to_have_text(["telemetry.buffer.record-size"])
    expect(page.locator("pre.bytes")).to_contain_text("160  02 00 14 00 00 00 05 db")
    expect(page.locator("pre.bytes mark")).to_have_text(["14 00 00 00", "...."])
    expect(cells(page, "manifest.condition.unknown-token").first).to_be_hidden()


def hostile_text_stays_text(page: Page) -> None:
    """With every entry shown, the markup is there to be read and has made no element."""
    for chip in page.locator("#statuses button").all():
        if chip.get_attribute("aria-pressed") == "false":
            chip.click()
    for place in ["#provenance", "#faults", "#matrix thead", "#column", "#entries", "pre.text"]:
        expect(page.locator(place).first).to_contain_text(MARKUP)
    expect(page.locator("#entries")).to_contain_text(r"\u{1b}[31m")
    expect(page.locator("img")).to_have_count(0)
    expect(page.locator("script")).to_have_count(2)


def hostile_cases_stay_text(page: Page) -> None:
    """So do an implementation's name, values and standard error."""
    hostile_text_stays_text(page)
    for place in [".score h2", "td.actual", "dd.output"]:
        expect(page.locator(place).first).to_contain_text(MARKUP)


def a_hundred_thousand_cases_are_paged(page: Page) -> None:
    """Only a page of entries is made at a time, and the search still reaches the last."""
    expect(page.locator("#shown")).to_have_text("100 of 1,000")
    page.click("#more")
    expect(titles(page)).to_have_count(200)
    page.click("#statuses [data-status=pass]")
    expect(page.locator("#shown")).to_have_text("100 of 100,000")
    page.fill("#search", "case-099999")
    expect(titles(page)).to_have_text(["manifest/case-099999"])


def the_policy_stops_other_scripts(page: Page) -> None:
    """Were markup to get in after all, it could not run."""
    page.evaluate("""() => {
        const script = document.createElement("script");
        script.append("document.title = 'ran'");
        document.body.append(script);
    }""")
    assert page.title() != "ran"


def cells(page: Page, rule: str) -> Locator:
    """A rule's cells in the matrix."""
    return page.locator(f'[data-rule="{rule}"] td')


def titles(page: Page) -> Locator:
    """The titles in the list."""
    return page.locator(".entry .heading code")


def is_dark(page: Page) -> bool:
    """Whether the page's background has little red in it."""
    colour: str = page.evaluate("getComputedStyle(document.body).backgroundColor")
    return int(colour.removeprefix("rgb(").split(",")[0]) < 128


if __name__ == "__main__":
    main(*sys.argv[1:])
