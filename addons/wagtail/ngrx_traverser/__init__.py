"""The Wagtail add-on of ngrx-traverser: `views.TraverserViewSet` and `preview.PreviewMixin`."""
