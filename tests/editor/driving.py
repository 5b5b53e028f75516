"""What an engineer does in the page."""

from playwright.sync_api import expect


def show(page, section):
    page.get_by_role("navigation").get_by_role("button", name=section).click()


def field(page, label):
    return page.get_by_label(label, exact=True)


def shear(page):
    return field(page, "Base shear X")


def enter(page, label, text):
    field(page, label).fill(text)
    page.keyboard.press("Enter")


def paste(page, label, text):
    field(page, label).focus()
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("Control+V")


def opened(page, editor, section):
    page.goto(f"{editor.address}?file=job.yaml")
    show(page, section)


def drop(page, name, content):
    page.evaluate(
        """([name, bytes]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
          document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        }""",
        [name, list(content.encode() if isinstance(content, str) else content)],
    )
    expect(page.get_by_role("dialog", name=name)).to_be_visible()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def notices(page):
    return page.locator(".notices")


def saved(page, editor):
    """The project's values, once the page has saved what it holds."""
    page.evaluate("async () => (await import('./static/core/store.js')).settled()")
    expect(page.locator(".standing")).to_have_text("Saved")
    return editor.ask("state")["values"]


def column(rows, key):
    return [row.get(key) for row in rows]
