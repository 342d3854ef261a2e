"""Set a new password for an account, sign it out everywhere and lift its sign-in lock."""

from argparse import ArgumentParser, Namespace

from traglast.cli.errors import CommandError
from traglast.cli.office import add_data_argument, django_started
from traglast.cli.prompts import ask_password, validated
from traglast.database.schema import require_current


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("email", metavar="EMAIL", help="the address that the account signs in with")
    add_data_argument(parser)


def run(arguments: Namespace) -> int:
    with django_started(arguments):
        # Models can be imported only once Django has started.
        from axes.utils import reset as lift_lock

        from projects.accounts.forms import SetPasswordForm
        from projects.models import User

        require_current()
        try:
            user = User.objects.get_by_natural_key(arguments.email)
        except User.DoesNotExist:
            raise CommandError(f"No account has the address {arguments.email}.") from None
        password, repeated = ask_password()
        form = SetPasswordForm(user, {"new_password1": password, "new_password2": repeated})
        validated(form)
        form.save()
        lift_lock(username=user.email)
    print(f"The password of {user.email} is changed.")
    return 0
