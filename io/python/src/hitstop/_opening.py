"""Turns keywords into a stream to a server, and the request that opens a session on it."""

import math
import os
import re
from pathlib import Path

from gymnasium.vector import AutoresetMode

from hitstop import _wire as wire
from hitstop._content import Content
from hitstop._errors import RequestError
from hitstop._options import Expression, Keywords
from hitstop._private_link import PrivateLink
from hitstop._stream import Stream

CLIENT = "client"
_TIMEOUT_SECONDS = 120.0


def open_request(
    given: Keywords, matches: int, agents: tuple[str, str], autoreset: AutoresetMode
) -> tuple[wire.Open, Content | None]:
    """Also gives what a private server would have to read, unless there is an address."""
    content = None if given.text("address") is not None else _local_content(given)
    stage = given.name("stage")
    if stage is not None:
        stage = os.fspath(stage) if content is None else content.add(stage, "stage")
    request = wire.Open(
        matches=matches,
        p1=_side(given, "p1", agents[0], content),
        p2=_side(given, "p2", agents[1], content),
        stage=stage,
        episode=_constant(given, "episode", "round", "match"),
        frame_skip=given.count("frame_skip", least=1),
        reaction_delay=given.count("reaction_delay"),
        step_limit=given.count("step_limit"),
        round_seconds=given.count("round_seconds"),
        play_intros=given.flag("play_intros"),
        actions=_constant(given, "actions", "discrete", "keys", "commands"),
        key_mode=_constant(given, "key_mode", "queued", "direct"),
        pixels=_pixels(given),
        features=[_expression(each) for each in given.expressions("features")],
        reward=_expression(reward) if (reward := given.expression("reward")) else None,
        end_when=_expression(end) if (end := given.expression("end_when")) else None,
        auto_reset=f"AUTO_RESET_{autoreset.name}",
        rate=given.number("rate", least=0),
        fighter_dialect=given.text("fighter_dialect"),
    )
    return request, content


def connect(given: Keywords, content: Content | None) -> Stream:
    seconds = given.number("timeout", least=0.1) or _TIMEOUT_SECONDS
    timeout = None if math.isinf(seconds) else seconds
    if content is not None:
        return Stream(PrivateLink(content, timeout), timeout)

    given.refuse("content", "is for a private server; give `hitstop serve` --content instead")
    address = given.text("address") or ""
    if not re.fullmatch(r"[^/\s]+:\d+", address):
        raise RequestError(f"address must be the host:port of a server's gRPC, not {address!r}")
    token = given.text("token") or os.environ.get("HITSTOP_TOKEN")
    if token and not re.fullmatch(r"[!-~]+", token):
        raise RequestError("token must be printable ASCII, without spaces or a line end")
    # Imported only here, since grpcio hooks into every fork once it is loaded.
    from hitstop._remote_link import RemoteLink

    return Stream(RemoteLink(address, token, given.flag_or_file("tls")), timeout)


def _local_content(given: Keywords) -> Content:
    for key in ("token", "tls"):
        given.refuse(key, "needs an address")
    folder = given.name("content")
    if folder is None:
        return Content()
    path = Path(folder).expanduser().resolve()
    if not path.is_dir():
        raise RequestError(f"content: there is no folder {os.fspath(folder)!r}")
    return Content(path)


def _side(given: Keywords, side: str, agent: str, content: Content | None) -> wire.Side:
    return wire.Side(
        fighters=[
            os.fspath(name) if content is None else content.add_fighter(name, side)
            for name in given.names(side)
        ],
        agent=agent,
        life=given.count(f"{side}_life", least=1),
        power=given.count(f"{side}_power"),
        x=given.number(f"{side}_x"),
    )


def _constant(given: Keywords, key: str, *choices: str) -> str | None:
    """The name of an enum's value on the wire, such as EPISODE_ROUND."""
    choice = given.choice(key, choices)
    return None if choice is None else f"{key}_{choice}".upper()


def _pixels(given: Keywords) -> wire.Pixels | None:
    size = given.size("pixels")
    if size is None:
        given.refuse("gray", "needs pixels=(width, height)")
        return None
    return wire.Pixels(width=size[0], height=size[1], gray=given.flag("gray"))


def _expression(expression: Expression) -> wire.Expression:
    return wire.Expression(text=expression.text, dialect=expression.dialect)
