"""Fills an installation's database. `Office.seed` runs these in a process of its own."""

import json
from datetime import timedelta

from django.core.management import call_command
from django.utils import timezone

from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from projects.dossier.ordering import order_dossier
from projects.models import ApiToken, Comment, Project, Team
from projects.positions.saving import create_position
from projects.review.comments import add_comment, resolve
from projects.samples.kinds import add_sample_project
from tests.support import review
from tests.support.accounts import account
from tests.support.two_welds import two_welds


def run(seed, *arguments):
    call_command("migrate", verbosity=0)
    print(json.dumps(seed(*arguments)))


def _office():
    team = Team.objects.create(name="Office")
    return team, account("owner", team), account("engineer", team)


def everything():
    """Something of each sort: every kind, revisions, comments, signatures, PDFs, a link, a token."""
    team, owner, engineer = _office()
    project = add_sample_project(team, engineer)
    position = create_position(project, engineer, parse(two_welds()))
    position = review.edited(position, engineer, {"title": "Schweißnähte, γ ≤ 1"})
    remark = Comment(position=position, revision=position.revision, text="Is the throat 5 mm?")
    resolve(add_comment(remark, owner), owner)
    report = review.issued(position, engineer, owner, language="de", depth="short")
    approved = [review.opened(position, owner)]
    order_dossier(project, owner, approved, language="de", depth="short", with_drafts=False)
    review.work()
    review.shared(report, expires_at=timezone.now() + timedelta(days=100 * 365))
    ApiToken.issue(engineer, "A script")
    return {"project": str(project.pk), "position": str(position.pk)}


def three_positions():
    """One to type in, one to sign, and an approved one for dossiers."""
    team, owner, engineer = _office()
    project = Project.objects.create(team=team, name="Hall", annex="EN")
    typed, signed, bound = (create_position(project, engineer, parse(two_welds())) for _ in range(3))
    review.issued(bound, engineer, owner, depth="short")
    named = {"project": project, "owner": owner, "typed": typed, "signed": signed, "bound": bound}
    return {name: str(row.pk) for name, row in named.items()}


def editors(count):
    """Engineers with an end-plate joint each, in one project: their addresses, and its ids."""
    team, owner, _ = _office()
    project = Project.objects.create(team=team, name="Hall", annex="DE")
    joint = parse(KINDS["end-plate-joint"].example())
    engineers = [account(f"engineer{number}", team, "engineer") for number in range(count)]
    return {each.email: str(create_position(project, owner, joint).pk) for each in engineers}
