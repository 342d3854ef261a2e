"""Create the first account and its office, on a server whose first page cannot be opened locally."""

from argparse import ArgumentParser, Namespace

from traglast.cli.errors import CommandError
from traglast.cli.office import add_data_argument, django_started
from traglast.cli.prompts import ask, ask_password, validated
from traglast.database.upgrade import upgrade

QUESTIONS = {"office": "Name of the office", "name": "Your name", "email": "Email address"}
CLAIMED = (
    "There is an account already. An owner invites the others; `traglast reset-password` lets one back in."
)


def add_arguments(parser: ArgumentParser) -> None:
    for field in QUESTIONS:
        parser.add_argument(f"--{field}", help="asked for if left out")
    add_data_argument(parser)


def run(arguments: Namespace) -> int:
    with django_started(arguments):
        # Models can be imported only once Django has started.
        from projects.accounts.forms import FirstAccountForm
        from projects.teams import first_account

        upgrade()
        if not first_account.is_unclaimed():
            raise CommandError(CLAIMED)
        answers = {field: getattr(arguments, field) or ask(question) for field, question in QUESTIONS.items()}
        answers["password1"], answers["password2"] = ask_password()
        given = validated(FirstAccountForm(answers))
        try:
            first_account.create_first_account(
                given["email"], given["name"], given["password1"], given["office"]
            )
        except first_account.AlreadyClaimedError as error:
            raise CommandError(CLAIMED) from error
    print(f"{given['email']} can now sign in, as the owner of {given['office']}.")
    return 0
