"""The fixed words of the report's templates."""

from functools import cache

from calculations.sheet.text import Text

_WORDS = {
    "office": Text("Office", "Büro"),
    "project": Text("Project", "Projekt"),
    "client": Text("Client", "Auftraggeber"),
    "site": Text("Site", "Bauort"),
    "position": Text("Position", "Position"),
    "sheet": Text("Sheet", "Blatt"),
    "of": Text("of", "von"),
    "index": Text("Index", "Index"),
    "prepared": Text("Prepared", "Aufgestellt"),
    "checked": Text("Checked", "Geprüft"),
    "state": Text("Status", "Stand"),
    "draft": Text("Draft", "Entwurf"),
    "approved": Text("Approved", "Freigegeben"),
    "self_approved": Text("Self-approved", "Selbst freigegeben"),
    "self_approval": Text(
        "Approved by a person who prepared or edited it. No second person has checked this calculation.",
        "Freigegeben von einer Person, die sie aufgestellt oder bearbeitet hat. "
        "Keine zweite Person hat diese Berechnung geprüft.",
    ),
    "revision": Text("Revision", "Revision"),
    "short": Text("Short report", "Kurzfassung"),
    "full": Text("Full report", "Langfassung"),
    "result": Text("Result", "Ergebnis"),
    "utilisation": Text("Utilisation", "Ausnutzung"),
    "governing": Text("Governing", "Maßgebend"),
    "check": Text("Check", "Nachweis"),
    "clause": Text("Clause", "Norm"),
    "load_case": Text("Load case", "Lastfallkombination"),
    "case": Text("Load case", "Kombination"),
    "passes": Text("passes", "erfüllt"),
    "fails": Text("fails", "nicht erfüllt"),
    "detailing": Text("Detailing", "Konstruktion"),
    "violation": Text("A detailing rule is broken.", "Eine Konstruktionsregel ist nicht eingehalten."),
    "reserved": Text("Not verified while this stands.", "Der Nachweis ist damit nicht erbracht."),
    "reservation": Text("Reservation", "Vorbehalt"),
    "rounded_up": Text("Utilisations are rounded up.", "Ausnutzungen sind aufgerundet."),
    "warnings": Text("Please note", "Zu beachten"),
    "drawing": Text("Drawing", "Zeichnung"),
    "in_mm": Text("dimensions in mm", "Maße in mm"),
    "inputs": Text("Inputs", "Eingaben"),
    "override": Text(
        "User-defined, in place of the standard’s value.", "Eigene Vorgabe anstelle des Werts der Norm."
    ),
    "load_cases": Text("Load cases (design values)", "Lastfallkombinationen (Bemessungswerte)"),
    "governing_check": Text("Governing check", "Maßgebender Nachweis"),
    "minimum": Text("Minimum of all", "Minimum aller"),
    "maximum": Text("Maximum of all", "Maximum aller"),
    "count": Text("Load cases", "Anzahl"),
    "ignored": Text(
        "Forces in brackets are ignored and not verified.",
        "Eingeklammerte Schnittgrößen sind vernachlässigt und nicht nachgewiesen.",
    ),
    "source": Text("Read from", "Eingelesen aus"),
    "basis": Text("Basis", "Grundlagen"),
    "standards": Text("Standards", "Normen"),
    "annex": Text("National annex", "Nationaler Anhang"),
    "factors": Text("Partial factors", "Teilsicherheitsbeiwerte"),
    "signs": Text("Signs", "Vorzeichen"),
    "assumptions": Text("Assumptions", "Annahmen"),
    "unchecked": Text("Not checked", "Nicht nachgewiesen"),
    "diagrams": Text("Diagrams", "Diagramme"),
    "calculation": Text("Calculation", "Berechnung"),
    "verifications": Text("Verifications", "Nachweise"),
    "excerpt": Text(
        "The full report derives every figure used here.",
        "Die Langfassung leitet alle hier verwendeten Werte her.",
    ),
    "governs": Text("Governs", "Maßgebend für"),
    "only_new": Text(
        "Lines that are the same as for an earlier load case are not printed again.",
        "Zeilen, die mit denen einer früheren Kombination übereinstimmen, werden nicht wiederholt.",
    ),
}


@cache
def wording(language: str) -> dict[str, str]:
    return {name: text[language] for name, text in _WORDS.items()}
