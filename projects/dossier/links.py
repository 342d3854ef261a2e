"""Keeps the links inside a report working once its pages are in the dossier."""

from pikepdf import Array, Dictionary, Name, NameTree, Operator, Page, Pdf


def name_tree(pdf: Pdf, key: Name) -> NameTree:
    """The PDF catalog's name tree of that name, created if missing."""
    if Name.Names not in pdf.Root:
        pdf.Root.Names = Dictionary()
    if key not in pdf.Root.Names:
        pdf.Root.Names[key] = NameTree.new(pdf).obj
    return NameTree(pdf.Root.Names[key])


def append_with_links(pdf: Pdf, page: Page, prefix: str, renamed: dict[str, str]) -> None:
    """Appends a report's pages. Link targets repeat between reports, so `renamed` gets new names."""
    links = []
    for link in page.get(Name.Annots, []):
        target = renamed.setdefault(str(link.Dest), f"{prefix}{len(renamed)}")
        corners = " ".join(str(round(float(edge))) for edge in link.Rect.as_list())
        # A full report has 2,000 links, which as parsed dictionaries would take most of a dossier's memory.
        # qpdf writes an operator's text verbatim, so each link is passed as text.
        text = f"<</Subtype/Link/F 4/BS<</W 0>>/Rect[{corners}]/Dest({target})>>"
        links.append(pdf.make_indirect(Operator(text)))
    page.Annots = Array()
    pdf.pages.append(page)
    pdf.pages[-1].Annots = Array(links)
