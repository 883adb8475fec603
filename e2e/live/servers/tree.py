"""A tree of resources that Pyramid traverses, as HAL. Its one argument is the port."""

import sys
from socketserver import ThreadingMixIn
from typing import Optional
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

from pyramid.authorization import ACLHelper, Allow, Authenticated, DENY_ALL, Everyone
from pyramid.config import Configurator
from pyramid.events import NewResponse
from pyramid.httpexceptions import HTTPMovedPermanently, HTTPPreconditionFailed
from pyramid.request import Request
from pyramid.response import Response

PAGE_SIZE = 2


class Node(dict):
    """Children by name. Pyramid finds them by `__getitem__`, and URLs by `__parent__`."""

    def __init__(self, name: str, parent: Optional["Node"] = None, **fields: object) -> None:
        self.__name__, self.__parent__, self.fields, self.version = name, parent, fields, 1
        if parent is not None:
            parent[name] = self


class Moved(Node):
    pass


root = Node("", title="Home")
root.__acl__ = [(Allow, Everyone, "use")]
news = Node("news", root, title="News")
for name in ["première", "新闻 1", "50% + more"]:
    Node(name, news, title=name)
Node("drafts", root, title="Drafts")
Node("shared", root, title="Shared")
Node("staff", root, title="Staff").__acl__ = [(Allow, Authenticated, "use"), DENY_ALL]
Moved("old", root)


class Policy:
    def permits(self, request: Request, context: Node, permission: str) -> object:
        is_staff = request.headers.get("Authorization") == "Bearer staff"
        return ACLHelper().permits(context, [Everyone] + [Authenticated] * is_staff, permission)


def summary(node: Node, request: Request) -> dict:
    profile = "https://example.org/profiles/" + ("Folder" if node else "Page")
    links = {"self": {"href": request.resource_path(node)}, "profile": {"href": profile}}
    return {**node.fields, "_links": links}


def show(node: Node, request: Request) -> Response:
    start = int(request.GET.get("start", 0))
    end = start + PAGE_SIZE
    body = summary(node, request)
    body["_embedded"] = {"items": [summary(each, request) for each in node.values()][start:end]}
    if end < len(node):
        body["_links"]["next"] = {"href": request.resource_url(node, query={"start": end})}
    response = Response(json_body=body, content_type="application/hal+json", charset="utf-8")
    response.etag, response.cache_control = str(node.version), "no-cache"
    response.conditional_response = request.method == "GET"
    return response


def save(node: Node, request: Request) -> Response:
    if str(node.version) not in request.if_match:
        return HTTPPreconditionFailed()
    node.fields.update(request.json_body)
    node.version += 1
    return show(node, request)


def create(parent: Node, request: Request) -> Response:
    node = Node(request.json_body["title"], parent, **request.json_body)
    parent.version += 1
    return Response(status=201, location=request.resource_url(node))


def delete(node: Node, request: Request) -> Response:
    del node.__parent__[node.__name__]
    node.__parent__.version += 1
    return Response(status=204)


def redirect(node: Moved, request: Request) -> Response:
    return HTTPMovedPermanently(request.resource_url(news["première"]))


def allow_any_origin(event: NewResponse) -> None:
    if event.request.method == "OPTIONS":
        event.response.status = 204
    headers = event.response.headers
    headers["Access-Control-Allow-Headers"] = "*, Authorization"
    for name in ["Allow-Origin", "Allow-Methods", "Expose-Headers"]:
        headers["Access-Control-" + name] = "*"


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True


class QuietHandler(WSGIRequestHandler):
    def log_message(self, *args: object) -> None:
        pass


with Configurator(root_factory=lambda request: root, security_policy=Policy()) as config:
    for method, view in {"GET": show, "PATCH": save, "POST": create, "DELETE": delete}.items():
        config.add_view(view, context=Node, request_method=method, permission="use")
    config.add_view(redirect, context=Moved, request_method="GET")
    config.add_subscriber(allow_any_origin, NewResponse)
    app = config.make_wsgi_app()

make_server("127.0.0.1", int(sys.argv[1]), app, Server, QuietHandler).serve_forever()
