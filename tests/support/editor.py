"""An editor tab without a browser: it posts what the page's script would."""

from lxml import html


class Tab:
    """`client` is Django's test client, or anything with its `get` and `post`."""

    def __init__(self, client, position_url):
        self.client, self.url, self.sequence = client, position_url, 0
        self._show(client.get(position_url))
        self.id = self.page.get_element_by_id("editor").get("data-tab")
        self.language = self.page.get("lang")

    def _show(self, reply):
        assert reply.status_code == 200, reply.status_code
        self.page = html.document_fromstring(reply.content.decode())

    def _view(self):
        loads = self.page.get_element_by_id("loads")
        view = {name: loads.get(f"data-{name}") for name in ("page", "order", "case")}
        return view | {"tab": self.id, "language": self.language}

    def values(self, typed=None, **others):
        """The next request. `typed` maps dotted keys to words; None takes a tick away."""
        fields = {}
        for control in self.page.xpath("//*[starts-with(@name, 'input.')]"):
            if control.get("type") != "checkbox" or control.checked:
                fields[control.name] = control.value or ""
        fields |= {
            key if key.startswith("cell.") else f"input.{key}": word for key, word in (typed or {}).items()
        }
        self.sequence += 1
        given = {name: word for name, word in fields.items() if word is not None}
        return given | self._view() | {"sequence": self.sequence} | others

    def send(self, values):
        self._show(self.client.post(f"{self.url}editor/refresh/", values))
        return self

    def type(self, typed):
        return self.send(self.values(typed))

    def press(self, action, **values):
        return self.send(self.values(action=action, **values))

    def look(self, **wish):
        self._show(self.client.get(f"{self.url}editor/refresh/", self._view() | wish))
        return self

    def text(self, element_id):
        return " ".join(self.page.get_element_by_id(element_id).text_content().split())

    def control(self, key):
        name = key if key.startswith("cell.") else f"input.{key}"
        (found,) = self.page.xpath("//*[@name=$name]", name=name)
        return found

    def shows(self, key):
        return bool(self.page.xpath("//*[@data-path=$key][not(ancestor-or-self::*[@hidden])]", key=key))

    @property
    def verdict(self):
        """pass, fail, warn or void."""
        return self.page.get_element_by_id("verdict").get("class")

    @property
    def rows(self):
        return [int(row) for row in self.page.get_element_by_id("loads").get("data-rows").split()]
