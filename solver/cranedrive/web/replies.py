"""Responses: JSON, refusals in the command line's form, and downloads."""

from __future__ import annotations

import json
from collections.abc import Mapping

from fastapi import Response

from cranedrive.errors import Fault, InputError, Location


class Refusal(InputError):
    """A fault of the HTTP request itself, with its own status."""

    def __init__(self, status: int, cause: str, cure: str) -> None:
        super().__init__([Fault(Location("request"), cause, cure)])
        self.status = status


def json_reply(document: object, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    # ASCII, because a key that an error repeats may hold a lone surrogate, which UTF-8 cannot carry.
    return Response(json.dumps(document, allow_nan=False), status, headers, "application/json")


def error_reply(error: InputError) -> Response:
    status = error.status if isinstance(error, Refusal) else 422
    return json_reply(error.to_dict(), status, {"Retry-After": "5"} if status == 503 else None)


def download(content: str | bytes, name: str, media_type: str) -> Response:
    return Response(content, headers={"Content-Disposition": f'attachment; filename="{name}"'}, media_type=media_type)
