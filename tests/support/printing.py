import re
import subprocess


def overruns(pdf):
    """The words that end more than a millimetre beyond the right margin, at 196 mm."""
    boxes = subprocess.run(
        ["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True
    ).stdout
    words = re.findall(r'xMax="([\d.]+)"[^>]*>([^<]*)', boxes.decode(errors="replace"))
    return [word for right, word in words if float(right) > 197 * 72 / 25.4]
