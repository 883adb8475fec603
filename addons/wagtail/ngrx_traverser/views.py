"""The endpoint that `withWagtail({ addOn: true })` reads."""

from functools import cached_property
from typing import Any

from django.apps import apps
from django.conf import settings
from django.conf.urls.i18n import is_language_prefix_patterns_used
from django.db.models import QuerySet
from django.http import Http404
from django.utils import translation
from django.utils.cache import add_never_cache_headers, patch_cache_control, patch_vary_headers
from django.utils.encoding import escape_uri_path
from rest_framework.authentication import BaseAuthentication
from rest_framework.fields import Field
from rest_framework.request import Request
from rest_framework.response import Response
from wagtail.api import APIField
from wagtail.api.v2.views import PagesAPIViewSet
from wagtail.fields import RichTextField, StreamField
from wagtail.models import Page, PageViewRestriction, Site

from .fields import AncestorsField, BlocksField, HtmlField, TranslationsField
from .preview import Preview, PreviewAuthentication
from .reader import Reader


class TraverserViewSet(PagesAPIViewSet):
    """Wagtail's pages endpoint, by path. Register it as `traverser`, after `pages`.

    `find/?html_path=` answers with the page or its redirect. A listing takes `child_of_path` and
    `descendant_of_path`.
    """

    known_query_parameters = PagesAPIViewSet.known_query_parameters | {
        "child_of_path",
        "descendant_of_path",
    }
    meta_fields = [
        *PagesAPIViewSet.meta_fields,
        APIField("ancestors", serializer=AncestorsField(source="*")),
        APIField("translations", serializer=TranslationsField(source="*")),
    ]
    detail_only_fields = [*PagesAPIViewSet.detail_only_fields, "ancestors", "translations"]

    found: Page | None = None

    @cached_property
    def reader(self) -> Reader:
        return Reader(self.request, super().get_base_queryset())

    def find_view(self, request: Request) -> Response:
        path = request.GET.get("html_path", "/")
        self.found = self.page_at(path)
        if self.found:
            return Response(self.get_serializer(self.found).data)
        if redirect := _redirect_for(request, path, request.GET.get("html_query", "")):
            return Response(redirect)
        raise Http404("not found")

    def page_at(self, path: str) -> Page | None:
        site = Site.find_for_request(self.request)
        if not site or "\0" in path:
            return None
        language, rest = _split_language(path)
        with translation.override(language):
            root = site.root_page.localized_draft if self.reader.is_preview else None
            root = root or site.root_page.localized
        return self.reader.find(root, rest)

    def get_authenticators(self) -> list[BaseAuthentication]:
        return [PreviewAuthentication(), *super().get_authenticators()]

    def get_base_queryset(self) -> QuerySet[Page]:
        return self.reader.pages.all()

    def get_object(self) -> Page:
        return self.found or self.reader.version_of(super().get_object())

    def filter_queryset(self, queryset: QuerySet[Page]) -> Any:
        for relation in ("child_of", "descendant_of"):
            if (path := self.request.GET.get(f"{relation}_path")) is not None:
                if not (page := self.page_at(path)):
                    raise Http404("not found")
                queryset = getattr(queryset, relation)(page)
        return super().filter_queryset(queryset)

    def paginate_queryset(self, queryset: Any) -> list[Page]:
        return [self.reader.version_of(page) for page in super().paginate_queryset(queryset)]

    def get_serializer_context(self) -> dict[str, Any]:
        return {**super().get_serializer_context(), "reader": self.reader}

    @classmethod
    def get_field_serializer_overrides(cls, model: type[Page]) -> dict[str, Field]:
        fields = model._meta.fields
        return {
            **{field.name: BlocksField() for field in fields if isinstance(field, StreamField)},
            **{field.name: HtmlField() for field in fields if isinstance(field, RichTextField)},
            **super().get_field_serializer_overrides(model),
        }

    def finalize_response(
        self, request: Request, response: Response, *args: object, **kwargs: object
    ) -> Response:
        response = super().finalize_response(request, response, *args, **kwargs)
        patch_vary_headers(response, ["Authorization"])
        has_password = PageViewRestriction.passed_view_restrictions_session_key in request.session
        if isinstance(request.auth, Preview) or response.status_code == 401:
            add_never_cache_headers(response)
        elif request.user.is_authenticated or has_password:
            patch_cache_control(response, private=True)
        return response


def _split_language(path: str) -> tuple[str, str]:
    """Under `i18n_patterns` the path chooses the language, and never the browser's preference."""
    has_prefixes, _ = is_language_prefix_patterns_used(settings.ROOT_URLCONF)
    prefix, _, rest = path.lstrip("/").partition("/")
    if has_prefixes and prefix in dict(settings.LANGUAGES):
        return prefix, rest
    return settings.LANGUAGE_CODE, path


def _redirect_for(request: Request, path: str, query: str) -> dict[str, object] | None:
    """As Wagtail's middleware does, this tries the path with its query and then without."""
    if not apps.is_installed("wagtail.contrib.redirects"):
        return None
    from wagtail.contrib.redirects.middleware import get_redirect
    from wagtail.contrib.redirects.models import Redirect

    encoded = "/" + escape_uri_path(path).lstrip("/")
    for old in [f"{encoded}?{query}", encoded] if query else [encoded]:
        found = get_redirect(request, Redirect.normalise_path(old, decode_unicode=False))
        if found and found.link:
            meta = {"type": Redirect._meta.label}
            return {"meta": meta, "location": found.link, "is_permanent": found.is_permanent}
    return None
