"""Write the PDF report of a position file. The exit status is that of `traglast check`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from calculations.engine.verify import verify
from calculations.report import Report, TitleBlock
from traglast.cli.check import headline
from traglast.cli.errors import CommandError
from traglast.cli.inputs import add_position_arguments, exit_status, read_position


def add_arguments(parser: ArgumentParser) -> None:
    add_position_arguments(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="OUT.pdf", help="default: FILE, ending in .pdf")
    parser.add_argument("--depth", choices=("full", "short"), default="full", help="default: full")
    parser.add_argument("--office", default="", metavar="NAME", help="for the title block")
    parser.add_argument("--project", default="", metavar="NAME", help="for the title block")


def run(arguments: Namespace) -> int:
    position = read_position(arguments)
    output: Path = arguments.output or arguments.file.with_suffix(".pdf")
    if any(output.resolve() == source.resolve() for source in (arguments.file, *(arguments.loads or ()))):
        raise CommandError(f"The report would overwrite its own input, {output}; name another file with -o.")
    result = verify(position)
    title_block = TitleBlock(office=arguments.office, project=arguments.project)
    output.write_bytes(Report(position, result, arguments.lang, arguments.depth, title_block).pdf())
    print(f"{output}: {headline(result, arguments.lang)}")
    return exit_status(result.verdict)
