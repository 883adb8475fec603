"""Seeds a Wagtail site in an empty folder and serves it, with the stock API and the add-on."""

import os
import sys
from argparse import ArgumentParser
from importlib import invalidate_caches
from pathlib import Path

import django
from django.core.management import call_command
from django.core.servers.basehttp import run
from django.core.wsgi import get_wsgi_application
from django.db import transaction


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("port", type=int)
    parser.add_argument("folder")
    parser.add_argument("app_url", help="where the Preview button leads")
    parser.add_argument("--testing", action="store_true", help="also serve garden/testing.py")
    parser.add_argument("--demo", type=Path, help="take the pages from this folder's demo site")
    args = parser.parse_args()

    url = f"http://127.0.0.1:{args.port}"
    sys.path += [str(Path(__file__).resolve().parents[4] / "addons" / "wagtail"), args.folder]
    Path(args.folder, "garden_migrations").mkdir()
    Path(args.folder, "garden_migrations", "__init__.py").touch()
    os.environ.update(
        DJANGO_SETTINGS_MODULE="garden.settings",
        GARDEN_FOLDER=args.folder,
        GARDEN_URL=url,
        GARDEN_APP_URL=args.app_url,
        GARDEN_TESTING="1" if args.testing else "",
    )
    django.setup()
    # These need the settings.
    from django.contrib.staticfiles.handlers import StaticFilesHandler
    from garden.seed import seed
    from garden.seed_demo import seed_demo

    call_command("makemigrations", "garden", verbosity=0)
    invalidate_caches()
    call_command("migrate", verbosity=0)
    with transaction.atomic():
        if args.demo:
            seed_demo(url, args.demo)
        else:
            seed(url)
    run("127.0.0.1", args.port, StaticFilesHandler(get_wsgi_application()), threading=True)


if __name__ == "__main__":
    main()
