"""An uploaded logo is decoded and re-encoded, so only its pixels are stored."""

from io import BytesIO

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _
from PIL import Image, ImageFile, ImageOps

MAX_BYTES = 2 * 2**20
MAX_SIDE = 4000
STORED_SIZE = (800, 400)


def checked_png(upload: "UploadedFile[bytes]") -> bytes:
    if (upload.size or 0) > MAX_BYTES:
        raise ValidationError(_("The image is larger than 2 MB."))
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # Importing WeasyPrint turns it on for the whole process.
    try:
        with Image.open(upload, formats=["PNG", "JPEG", "WEBP"]) as image:
            if max(image.size) > MAX_SIDE:
                raise Image.DecompressionBombError
            pixels = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        raise ValidationError(_("The image is wider or higher than 4000 pixels.")) from None
    except (OSError, SyntaxError, ValueError):
        raise ValidationError(_("This is not a readable PNG, JPEG or WebP image.")) from None
    pixels.thumbnail(STORED_SIZE)
    # On white, as it will be printed; a new image also carries none of the upload's metadata.
    flat = Image.new("RGB", pixels.size, "white")
    flat.paste(pixels, mask=pixels)
    png = BytesIO()
    flat.save(png, "PNG", optimize=True)
    return png.getvalue()
