"""Fills an empty database with the pages of the demo's site."""

import json
import re
from pathlib import Path
from typing import Any

from django.contrib.auth.models import User
from django.core.files.images import ImageFile
from wagtail.images.models import Image
from wagtail.models import Locale, Page

from .models import Article
from .seed import make_home

Json = dict[str, Any]


def seed_demo(url: str, demo: Path) -> None:
    samples: list[Json] = json.loads((demo / "model" / "garden-pages.json").read_text("utf-8"))
    images = {}
    for file in (demo / "public" / "pictures").iterdir():
        with file.open("rb") as data:
            picture = ImageFile(data, file.name)
            images[file.name] = Image.objects.create(title=file.stem, file=picture)

    german = Locale.objects.create(language_code="de")
    pages: dict[str, Page] = {}
    for sample in samples:
        path = sample["path"]
        above, _, slug = path.rpartition("/")
        page = Article(
            title=sample["title"],
            slug=slug or "en",
            search_description=sample["summary"],
            live=not sample.get("isDraft"),
        )
        if original := sample.get("translationOf"):
            page.locale, page.translation_key = german, pages[original].translation_key
        parent = Page.get_first_root_node() if path in ("/", "/de") else pages[above or "/"]
        parent.refresh_from_db()
        pages[path] = parent.add_child(instance=page)
    make_home(pages["/"], url)

    # Links need the ids of their pages.
    for sample in samples:
        page = Article.objects.get(pk=pages[sample["path"]].pk)
        page.body = [to_block(block, pages, images) for block in sample["blocks"]]
        page.save()
    User.objects.create_superuser("admin", password="admin")


def to_block(block: Json, pages: dict[str, Page], images: dict[str, Image]) -> Json:
    match block["type"]:
        case "heading":
            return {"type": "heading", "value": block["text"]}
        case "text":
            html = re.sub(
                r'href="([^"]*)"',
                lambda link: f'linktype="page" id="{pages[link[1]].pk}"',
                block["html"],
            )
            return {"type": "paragraph", "value": html}
        case "image":
            image = images[block["file"]].pk
            value = {"image": image, "alt_text": block["alt"], "decorative": False}
            return {"type": "image", "value": value}
        case "columns":
            columns = [
                [to_block(inner, pages, images) for inner in column["blocks"]]
                for column in block["blocks"]
            ]
            return {"type": "columns", "value": columns}
        case name:
            return {"type": name, "value": block}
