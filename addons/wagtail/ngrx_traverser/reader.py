"""Decides which pages a request may read, and in which version."""

from functools import cached_property

from django.db.models import Q, QuerySet
from django.http import Http404
from rest_framework.request import Request
from wagtail.models import Page, PageViewRestriction
from wagtail.permissions import page_permission_policy

from .preview import Preview


class Reader:
    """A visitor reads what is published and open to them. A preview adds the editor's drafts."""

    def __init__(self, request: Request, published: QuerySet[Page]) -> None:
        self.request = request
        self.is_preview = isinstance(request.auth, Preview)
        self._unsaved = request.auth.page if self.is_preview else None
        self._published = published

    @cached_property
    def pages(self) -> QuerySet[Page]:
        pages = self._published
        for alias in self._closed_aliases():
            pages = pages.not_descendant_of(alias, inclusive=True)
        if not self.is_preview:
            return pages
        return Page.objects.filter(Q(pk__in=pages.values("pk")) | Q(pk__in=self._editable))

    def find(self, root: Page, path: str) -> Page | None:
        """The page at a path below a root, in the version to show."""
        names = [name for name in path.split("/") if name]
        if self.is_preview:
            # `route` finds no drafts.
            url_path = root.url_path + "".join(f"{name}/" for name in names)
            if draft := self.pages.filter(url_path=url_path).first():
                return self.version_of(draft.specific)
            if self._unsaved and not self._unsaved.pk and self._unsaved.url_path == url_path:
                return self._unsaved
        try:
            page, _, _ = root.specific.route(self.request, names)
        except Http404:
            return None
        return self.version_of(page) if self.pages.filter(pk=page.pk).exists() else None

    def version_of(self, page: Page) -> Page:
        if self._unsaved and self._unsaved.pk == page.pk:
            draft = self._unsaved
        elif self.is_preview and page.has_unpublished_changes and self._may_edit(page):
            draft = page.get_latest_revision_as_object()
        else:
            return page
        # Links must lead to where the page is found, whatever slug its draft has.
        draft.url_path = page.url_path
        return draft

    @cached_property
    def _editable(self) -> QuerySet[Page]:
        granted = page_permission_policy.instances_user_has_any_permission_for(
            self.request.user, ["change", "publish"]
        )
        # A workflow may give the right to this one page.
        previewed = Q(pk=self._unsaved.pk) if self._unsaved else Q()
        return Page.objects.filter(Q(pk__in=granted.values("pk")) | previewed, depth__gt=1).values(
            "pk"
        )

    def _may_edit(self, page: Page) -> bool:
        return bool(self._editable.filter(pk=page.pk).exists())

    def _closed_aliases(self) -> list[Page]:
        """An alias is as private as its source, which Wagtail's API overlooks."""
        sources = [
            restriction.page_id
            for restriction in PageViewRestriction.objects.filter(page__aliases__isnull=False)
            if not restriction.accept_request(self.request)
        ]
        closed: list[Page] = []
        while sources:
            sources = list(Page.objects.filter(alias_of__in=sources))
            closed += sources
        return closed
