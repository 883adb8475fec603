"""Leads Wagtail's Preview button to the application, with a token that stands for the editor."""

import json
import time
from dataclasses import dataclass
from importlib import import_module
from typing import Any
from urllib.parse import unquote, urlencode

from django.apps import apps
from django.conf import settings
from django.contrib.auth import get_user_model
from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.sessions.backends.base import SessionBase
from django.core.exceptions import ImproperlyConfigured, PermissionDenied
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils.cache import add_never_cache_headers
from django.utils.crypto import constant_time_compare
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request
from wagtail.models import Page

SCHEME = "Preview"
SESSION_KEY = "ngrx_traverser.preview"


class PreviewMixin:
    """Put it before `Page` among the bases of each page model."""

    def serve_preview(self: Page, request: HttpRequest, mode_name: str) -> HttpResponse:
        app_url = getattr(settings, "TRAVERSER_APP_URL", None)
        if not app_url:
            raise ImproperlyConfigured("Set TRAVERSER_APP_URL to the URL of the application.")
        if not request.user.is_authenticated:
            raise PermissionDenied
        # A changed slug has no effect until it is saved.
        _, _, path = (Page.objects.filter(pk=self.pk).first() or self).get_url_parts() or [None] * 3
        if path is None:
            raise ImproperlyConfigured(f'"{self}" has no URL. Put it below the root of a Site.')
        param = getattr(settings, "TRAVERSER_PREVIEW_PARAM", "preview")
        query = urlencode({param: _issue_token(request.user, self)})
        response = HttpResponseRedirect(f"{app_url.rstrip('/')}{path}?{query}")
        add_never_cache_headers(response)
        return response


@dataclass(frozen=True)
class Preview:
    """What a token stands for, beside its editor."""

    #: The page as it was in the editor's form. Its id is 0 if it was never saved. It is None if the
    #: page is gone, or the editor has lost the right to it.
    page: Page | None


class PreviewAuthentication(BaseAuthentication):
    """Reads `Authorization: Preview TOKEN`. `request.auth` is then a `Preview`."""

    def authenticate(self, request: Request) -> tuple[AbstractBaseUser, Preview] | None:
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        if scheme != SCHEME:
            return None
        stored = _session(unquote(token)).get(SESSION_KEY)
        editor = stored and stored["expires"] > time.time() and _editor_of(stored)
        if not editor:
            raise AuthenticationFailed("The preview has ended. Open it again from Wagtail.")
        return editor, Preview(_page_of(stored, editor))

    def authenticate_header(self, request: Request) -> str:
        return SCHEME


def _session(key: str | None = None) -> SessionBase:
    return import_module(settings.SESSION_ENGINE).SessionStore(key)


def _issue_token(editor: AbstractBaseUser, page: Page) -> str:
    """A session of its own holds unsaved changes for all workers, and needs no migration.

    Nobody is logged in to that session, so a token is no way into the admin.
    """
    max_age = getattr(settings, "TRAVERSER_PREVIEW_MAX_AGE", 3600)
    session = _session()
    session[SESSION_KEY] = {
        "editor": str(editor.pk),
        "password": editor.get_session_auth_hash(),
        "expires": time.time() + max_age,
        "model": page._meta.label,
        "page": page.to_json(),
    }
    session.set_expiry(max_age)
    session.save()
    return str(session.session_key)


def _editor_of(stored: dict[str, Any]) -> AbstractBaseUser | None:
    editor = get_user_model()._default_manager.filter(pk=stored["editor"]).first()
    is_valid = (
        editor
        and editor.is_active
        and constant_time_compare(stored["password"], editor.get_session_auth_hash())
    )
    return editor if is_valid else None


def _page_of(stored: dict[str, Any], editor: AbstractBaseUser) -> Page | None:
    content = json.loads(stored["page"])
    if content["pk"] is None:
        page = apps.get_model(stored["model"]).from_serializable_data(content)
        page.pk = page.id = 0
        parent = Page.objects.filter(path=page.path[: -Page.steplen]).first()
        return page if parent and parent.permissions_for_user(editor).can_add_subpage() else None

    saved = Page.objects.filter(pk=content["pk"]).first()
    rights = saved and saved.permissions_for_user(editor)
    may_see = rights and (rights.can_edit() or rights.can_publish())
    return saved.specific.with_content_json(content) if may_see else None
