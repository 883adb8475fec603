"""Fills an empty database. Each account's password is its name."""

from io import BytesIO
from urllib.parse import urlsplit

from django.contrib.auth.models import Group, Permission, User
from django.core.files.base import ContentFile
from django.core.files.images import ImageFile
from django.utils.text import slugify
from PIL import Image as Canvas
from PIL import ImageDraw
from wagtail.contrib.redirects.models import Redirect
from wagtail.documents.models import Document
from wagtail.images.models import Image
from wagtail.models import GroupPagePermission, Locale, Page, PageViewRestriction, Site

from .models import Article, Section

PLANTS = (
    "Basil Beetroot Borage Carrot Chard Chives Courgette Dill Fennel Garlic Kale Leek Lettuce "
    "Marigold Mint Onion Parsley Parsnip Pea Potato Pumpkin Radish Rhubarb Sage Spinach"
)


def seed(url: str) -> None:
    root = Page.get_first_root_node()
    home = add(root, Section, "Riverside Garden", [("paragraph", "<p>Grow food with us.</p>")])
    make_home(home, url)

    visit = add(home, Article, "Visit", [("paragraph", "<p>Open on Saturdays from ten.</p>")])
    cafe = add(visit, Article, "Café", [("paragraph", "<p>Soup and tea at noon.</p>")])
    plants = add(home, Section, "Plants")
    for name in PLANTS.split():
        add(plants, Article, name, [("paragraph", f"<p>{name} grows in the shared beds.</p>")])

    guides = add(home, Section, "Guides")
    soil = add(guides, Section, "Soil")
    draft = add(guides, Article, "Winter pruning", live=False)
    add(draft, Article, "Tools")
    add(home, Article, "Annual report", live=False)
    members = add(home, Section, "Members")
    add(members, Article, "Gate code", [("paragraph", "<p>The compost shed has it too.</p>")])
    compost = add_compost_guide(soil, cafe, [visit, draft, members])
    for page, title in ((soil, "Soil and mulch"), (visit, "Visit us")):
        page.title = title
        page.save_revision()

    german = Locale.objects.create(language_code="de")
    start = add(
        root, Section, "Garten am Fluss", locale=german, translation_key=home.translation_key
    )
    add(start, Article, "Besuch", translation_key=visit.translation_key)
    members.create_alias(parent=start, update_slug="mitglieder")
    # It comes after the alias, which therefore has no restriction of its own.
    PageViewRestriction.objects.create(page=members, restriction_type="login")

    Redirect.add_redirect("/compost", compost)
    Redirect.add_redirect("/menü", cafe, is_permanent=False)
    Redirect.add_redirect("/index.php?page=visit", visit)
    Redirect.add_redirect("/seeds", "https://seeds.example.org/shop")
    Redirect.add_redirect("/rota", Document.objects.get().url)
    add_accounts(guides)


def make_home(page: Page, url: str) -> None:
    """Puts a page in the place of Wagtail's welcome page."""
    site = Site.objects.get()
    welcome = site.root_page
    site.hostname, site.port, site.root_page = urlsplit(url).hostname, urlsplit(url).port, page
    site.save()
    welcome.delete()


def add(
    parent: Page,
    model: type[Page],
    title: str,
    body: list[tuple[str, object]] | None = None,
    **fields: object,
) -> Page:
    blocks = [{"type": name, "value": value} for name, value in body or []]
    slug = slugify(title, allow_unicode=True)
    page = model(title=title, slug=slug, body=blocks, show_in_menus=parent.depth == 2, **fields)
    parent.refresh_from_db()
    return parent.add_child(instance=page)


def add_compost_guide(parent: Page, cafe: Page, related: list[Page]) -> Page:
    image = Image.objects.create(title="Beds", file=draw_beds())
    rota = Document.objects.create(
        title="Turning rota", file=ContentFile(b"Turn the heap on Saturdays.\n", "rota.txt")
    )
    links = (
        f'<p>Collect peelings at the <a linktype="page" id="{cafe.pk}">café</a>, and see the '
        f'<a linktype="document" id="{rota.pk}">rota</a>.</p>'
        f'<embed embedtype="image" id="{image.pk}" format="left" alt="Beds &amp; paths"/>'
    )
    columns = [
        [{"type": "heading", "value": title}, {"type": "list", "value": items}]
        for title, items in (("Greens", ["Peelings", "Grass"]), ("Browns", ["Twigs < 1 cm"]))
    ]
    body: list[tuple[str, object]] = [
        ("heading", "Start a heap"),
        ("paragraph", links),
        ("image", {"image": image.pk, "alt_text": "Four raised beds", "decorative": False}),
        ("columns", columns),
        ("note", "<p>Keep it damp.</p>"),
        ("download", rota.pk),
        ("related", [page.pk for page in related]),
    ]
    intro = f'<p>It starts in the <a linktype="page" id="{cafe.pk}">kitchen</a>.</p>'
    description = "From peelings to soil in six months."
    return add(parent, Article, "Compost", body, intro=intro, search_description=description)


def draw_beds() -> ImageFile:
    canvas = Canvas.new("RGB", (1200, 600), "#dfe8cf")
    draw = ImageDraw.Draw(canvas)
    for left in range(60, 1140, 280):
        draw.rounded_rectangle((left, 60, left + 240, 540), 16, "#6b4a2f")
        for top in range(90, 480, 110):
            draw.ellipse((left + 75, top, left + 165, top + 90), "#5f9e45")
    file = BytesIO()
    canvas.save(file, "PNG")
    return ImageFile(file, "beds.png")


def add_accounts(guides: Page) -> None:
    """`admin` may do everything, `editor` may edit the guides, and `member` may only log in."""
    User.objects.create_superuser("admin", password="admin")
    User.objects.create_user("member", password="member")
    group = Group.objects.create(name="Guide editors")
    group.permissions.add(Permission.objects.get(codename="access_admin"))
    for right in ("add", "change"):
        GroupPagePermission.objects.create(group=group, page=guides, permission_type=right)
    User.objects.create_user("editor", password="editor").groups.add(group)
