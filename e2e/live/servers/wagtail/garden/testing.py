"""What a spec on another origin cannot do or see itself. Only `--testing` serves this."""

from django.contrib.auth.models import User
from django.core.signals import request_started
from django.http import HttpRequest, JsonResponse
from django.test import Client, override_settings
from django.urls import path, reverse
from wagtail.models import Page

requests: list[str] = []


def press_preview(request: HttpRequest) -> JsonResponse:
    """Types a title into the form of the page `edit`, or of a new one `below`, and previews it.

    `then` names what happens to the editor's account afterwards.
    """
    asked = request.GET
    user = User.objects.get(username=asked["user"])
    if "then" in asked:
        user = User.objects.create_superuser(f"temporary-{User.objects.count()}")
    page = Page.objects.get(slug=asked.get("edit") or asked["below"])
    url = (
        reverse("wagtailadmin_pages:preview_on_edit", args=[page.pk])
        if "edit" in asked
        else reverse("wagtailadmin_pages:preview_on_add", args=["garden", "article", page.pk])
    )
    client = Client(SERVER_NAME="127.0.0.1")
    client.force_login(user)
    client.post(url, {"title": asked["title"], "slug": "unsaved", "body-count": 0})
    with override_settings(TRAVERSER_PREVIEW_MAX_AGE=int(asked.get("maxAge", 3600))):
        location = client.get(url).get("Location")

    match asked.get("then"):
        case "new-password":
            user.set_password("another")
        case "deactivated":
            user.is_active = False
        case "demoted":
            user.is_superuser = False
    user.save()
    return JsonResponse({"location": location})


def retitle(request: HttpRequest) -> JsonResponse:
    """Changes the live title of the page `slug`, as another editor would."""
    pages = Page.objects.filter(slug=request.GET["slug"])
    return JsonResponse({"changed": pages.update(title=request.GET["title"])})


def take_requests(request: HttpRequest) -> JsonResponse:
    """The paths of the API's requests since the last call, without preflights."""
    taken = requests.copy()
    requests.clear()
    return JsonResponse(taken, safe=False)


def note_request(environ: dict[str, str], **_: object) -> None:
    if environ["REQUEST_METHOD"] == "GET" and environ["PATH_INFO"].startswith("/api/v2/"):
        requests.append(environ["PATH_INFO"].removeprefix("/api/v2/"))


request_started.connect(note_request)
urlpatterns = [
    path("preview/", press_preview),
    path("retitle/", retitle),
    path("requests/", take_requests),
]
