"""The site of a community garden, on Wagtail."""
