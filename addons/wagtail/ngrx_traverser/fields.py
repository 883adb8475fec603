"""The serializer fields that the add-on adds to a page, or replaces."""

from typing import Any

from django.utils import translation
from rest_framework.fields import Field
from wagtail.blocks import StreamValue
from wagtail.models import Page
from wagtail.rich_text import expand_db_html

from .blocks import represent, summarize


class LinkingField(Field):
    """Wagtail points each link in rich text at the translation for the active language."""

    def get_attribute(self, page: Page) -> tuple[str, Any]:
        return page.locale.language_code, super().get_attribute(page)

    def to_representation(self, attribute: tuple[str, Any]) -> object:
        language, value = attribute
        with translation.override(language):
            return None if value is None else self.expand(value)

    def expand(self, value: Any) -> object:
        raise NotImplementedError


class BlocksField(LinkingField):
    def expand(self, value: StreamValue) -> object:
        return represent(value.stream_block, value, self.context)


class HtmlField(LinkingField):
    def expand(self, value: str) -> str:
        return str(expand_db_html(value))


class AncestorsField(Field):
    """From the home page down, without those that may not be read."""

    def to_representation(self, page: Page) -> list[object]:
        reader = self.context["reader"]
        ancestors = reader.pages.ancestor_of(page).select_related("locale").order_by("depth")
        return [summarize(ancestor, reader) for ancestor in ancestors]


class TranslationsField(Field):
    def to_representation(self, page: Page) -> list[object]:
        reader = self.context["reader"]
        translations = reader.pages.translation_of(page).select_related("locale")
        return [summarize(translation, reader) for translation in translations]
