from ngrx_traverser.preview import PreviewMixin
from wagtail import blocks
from wagtail.documents.blocks import DocumentChooserBlock
from wagtail.fields import RichTextField, StreamField
from wagtail.images.blocks import ImageBlock
from wagtail.models import Page
from wagtail.search import index


class Column(blocks.StreamBlock):
    heading = blocks.CharBlock()
    paragraph = blocks.RichTextBlock()
    list = blocks.ListBlock(blocks.CharBlock())
    image = ImageBlock()


class Cards(blocks.StructBlock):
    title = blocks.CharBlock()


class Callout(Cards):
    text = blocks.TextBlock()


class Body(Column):
    callout = Callout()
    cards = Cards()
    columns = blocks.ListBlock(Column())
    note = blocks.RichTextBlock()
    download = DocumentChooserBlock()
    related = blocks.ListBlock(blocks.PageChooserBlock())


class GardenPage(PreviewMixin, Page):
    intro = RichTextField(blank=True)
    body = StreamField(Body(), blank=True)

    api_fields = ["intro", "body"]
    content_panels = [*Page.content_panels, "intro", "body"]
    search_fields = [*Page.search_fields, index.SearchField("body")]

    class Meta:
        abstract = True


class Section(GardenPage):
    pass


class Article(GardenPage):
    pass
