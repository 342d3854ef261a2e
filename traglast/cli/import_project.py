"""Import a project archive, also one that is too large for an upload."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from traglast.cli.errors import CommandError
from traglast.cli.office import add_data_argument, django_started
from traglast.database.schema import require_current


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "archive", type=Path, metavar="FILE", help="the archive that a project's page exports"
    )
    parser.add_argument("--user", required=True, metavar="EMAIL", help="the engineer or owner who imports it")
    parser.add_argument("--office", metavar="NAME", help="needed if that user works in several offices")
    add_data_argument(parser)


def run(arguments: Namespace) -> int:
    with django_started(arguments):
        # Models can be imported only once Django has started.
        from projects.access import teams_of
        from projects.archive.importing import import_archive
        from projects.archive.reading import ArchiveError
        from projects.models import User
        from projects.models.team import EDITING_ROLES

        require_current()
        try:
            user = User.objects.get_by_natural_key(arguments.user)
        except User.DoesNotExist:
            raise CommandError(f"No account has the address {arguments.user}.") from None
        own = [team for team in teams_of(user) if team.role in EDITING_ROLES]
        teams = [team for team in own if arguments.office in (None, team.name)]
        if len(teams) != 1:
            names = ", ".join(team.name for team in own) or "none"
            raise CommandError(f"Name one office with --office. {user.email} may write in: {names}.")
        with arguments.archive.open("rb") as stream:
            try:
                project = import_archive(stream, teams[0], user)
            except ArchiveError as error:
                raise CommandError(str(error)) from None
    print(f"{project} is imported into {teams[0].name}.")
    return 0
