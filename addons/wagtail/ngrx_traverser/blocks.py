"""Gives blocks in a form that can be shown: with URLs where Wagtail's API has ids."""

from typing import Any

from wagtail import blocks
from wagtail.api.v2.utils import get_full_url
from wagtail.documents.blocks import DocumentChooserBlock
from wagtail.images.blocks import ImageBlock, ImageChooserBlock
from wagtail.images.models import AbstractImage, SourceImageIOError
from wagtail.models import Page
from wagtail.rich_text import expand_db_html

from .reader import Reader

Context = dict[str, Any]

IMAGE_WIDTHS = (400, 800, 1600)

#: A block's name is the project's choice. Its kind lets the application show it under any name.
KINDS = {
    "rich_text": blocks.RichTextBlock,
    "text": (blocks.CharBlock, blocks.TextBlock),
    "image": (ImageBlock, ImageChooserBlock),
    "document": DocumentChooserBlock,
    "stream": blocks.BaseStreamBlock,
}


def represent(block: blocks.Block, value: Any, context: Context) -> object:
    if _has_own_representation(block) or value is None:
        return block.get_api_representation(value, context)
    reader: Reader = context["reader"]

    match _kind_of(block), block:
        case "rich_text", _:
            return expand_db_html(value.source)
        case "image", _:
            return _image(value, reader)
        case "document", _:
            url = get_full_url(reader.request, value.url)
            return {"id": value.pk, "title": value.title, "url": url}
        case "stream", _:
            return [
                {
                    "type": child.block_type,
                    "kind": _kind_of(child.block),
                    "value": represent(child.block, child.value, context),
                    "id": child.id,
                }
                for child in value
            ]
        case _, blocks.BaseStructBlock():
            children = block.child_blocks
            return {name: represent(children[name], part, context) for name, part in value.items()}
        case _, blocks.ListBlock():
            return [represent(block.child_block, item, context) for item in value]
        case _, blocks.PageChooserBlock():
            page = reader.pages.filter(pk=value.pk).first()
            return page and summarize(page, reader)
        case _:
            return block.get_api_representation(value, context)


def summarize(page: Page, reader: Reader) -> dict[str, object]:
    """What a link to a page needs. The caller has checked that it may be read."""
    page = reader.version_of(page)
    model = page.specific_class
    meta = {
        "type": model and model._meta.label,
        "html_url": page.get_full_url(reader.request),
        "locale": page.locale.language_code,
    }
    return {"id": page.pk, "meta": meta, "title": page.title}


def _has_own_representation(block: blocks.Block) -> bool:
    return not block.get_api_representation.__module__.startswith("wagtail.")


def _kind_of(block: blocks.Block) -> str | None:
    if _has_own_representation(block):
        return None
    return next((kind for kind, classes in KINDS.items() if isinstance(block, classes)), None)


def _image(image: AbstractImage, reader: Reader) -> dict[str, object] | None:
    specs = ["original"] if image.is_svg() else [f"width-{width}" for width in IMAGE_WIDTHS]
    try:
        renditions = image.get_renditions(*specs).values()
    except SourceImageIOError:
        return None
    # A picture is never enlarged, so several renditions may have one width.
    by_width = {rendition.width: rendition for rendition in renditions}
    urls = {width: get_full_url(reader.request, by_width[width].url) for width in sorted(by_width)}
    largest = by_width[max(by_width)]
    return {
        "id": image.pk,
        "url": urls[largest.width],
        "srcset": ", ".join(f"{url} {width}w" for width, url in urls.items()),
        "width": largest.width,
        "height": largest.height,
        "alt": "" if image.decorative else image.contextual_alt_text or image.default_alt_text,
    }
