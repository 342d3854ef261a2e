"""A dossier of 100 approved end-plate joints, beside rendering 10 of their reports."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measuring import Figure, peak_megabytes, seconds
from benchmarks.site import temporary_site
from calculations.kinds.position_file import read

POSITIONS = 100
REPORTS = 10
_JOINT = Path(__file__).parent.parent / "tests" / "cases" / "end-plate-joint.toml"


def measure() -> Iterator[Figure]:
    with temporary_site():
        yield from _measure()
    yield Figure("Peak memory", peak_megabytes(), "MB", at_most=500)


def _measure() -> Iterator[Figure]:
    from django.db.models.functions import Length
    from django.utils import timezone

    from projects.dossier.making import make_dossier
    from projects.dossier.ordering import order_dossier
    from projects.models import Membership, Project, Role, Status, StoredFile, StoredReport, Team, User
    from projects.positions.saving import create_position
    from projects.reports.making import make_report
    from projects.reports.ordering import order_report
    from projects.review import signing

    team = Team.objects.create(name="Office")
    engineer, owner = (
        User.objects.create_user(f"{role}@example.org", role) for role in ("engineer", "owner")
    )
    for user in (engineer, owner):
        Membership.objects.create(team=team, user=user, role=Role(user.name))
    project = Project.objects.create(team=team, name="Hall")
    content = read(_JOINT.read_bytes())
    for _ in range(POSITIONS):
        position = create_position(project, engineer, content)
        signing.submit(position, engineer, seen=signing.fingerprint(position), reviewer=owner)
        signing.approve(position, owner, seen=signing.fingerprint(position), language="de", depth="full")
    positions = list(project.positions.all())

    def render(reports: list[StoredReport]) -> None:
        for report in reports:
            make_report.call(str(report.pk))

    def join(depth: str) -> None:
        dossier = order_dossier(project, owner, positions, language="de", depth=depth, with_drafts=False)
        make_dossier.call(str(dossier.pk))

    for depth in ("short", "full"):
        reports = [order_report(position, owner, "de", depth) for position in positions]
        render(reports[:1])  # Loads WeasyPrint and the fonts.
        rendering = seconds(partial(render, reports[1 : REPORTS + 1]), repeat=1)
        # The others get a rendered PDF too. Joining reads each on its own, so it is spared no work.
        stored = StoredReport.objects.filter(depth=depth)
        facts = stored.filter(pk=reports[0].pk).values("pdf", "sheets", "summary").get()
        stored.exclude(status=Status.ISSUED).update(status=Status.ISSUED, issued_at=timezone.now(), **facts)
        joining = seconds(partial(join, depth), repeat=1)
        dossier = project.dossiers.latest("created_at")
        megabytes = StoredFile.objects.values_list(Length("data"), flat=True).get(pk=dossier.sha256) / 2**20
        yield Figure(
            f"Dossier of {POSITIONS} {depth} reports ({dossier.sheets} pages, {megabytes:.0f} MB)",
            joining,
            "s",
        )
        yield Figure(f"The same ÷ rendering {REPORTS} {depth} reports", joining / rendering, "×", at_most=1)
