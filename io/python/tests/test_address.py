"""Environments that connect to a server which somebody else started."""

import contextlib
import json
import multiprocessing
import os
import socket
import subprocess
import sys

import pytest
import trustme
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    load_pem_private_key,
)
from support import assert_same, copy_of_ember, episode

import hitstop

TOKEN = "a-token-for-this-test"


@contextlib.contextmanager
def serve(*options):
    command = [sys.executable, "-m", "hitstop", "serve", "--json", "--no-http", "--grpc-port=0"]
    with subprocess.Popen(
        [*command, "--exit-with-stdin", *options],
        env=os.environ | {"HITSTOP_TOKEN": TOKEN},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
    ) as server:
        yield server, json.loads(server.stdout.readline())["grpc"]


@pytest.fixture(scope="module")
def secure(tmp_path_factory):
    """The keywords for a server with TLS, a token and one character."""
    folder = tmp_path_factory.mktemp("server")
    copy_of_ember(folder / "chars/theirs")
    authority = trustme.CA()
    authority.cert_pem.write_to_path(folder / "authority.pem")
    leaf = authority.issue_cert("127.0.0.1")
    leaf.cert_chain_pems[0].write_to_path(folder / "cert.pem")
    key = load_pem_private_key(leaf.private_key_pem.bytes(), None)
    (folder / "key.pem").write_bytes(
        key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    )
    files = [f"--tls-cert={folder}/cert.pem", f"--tls-key={folder}/key.pem"]
    with serve(f"--chars={folder}/chars", *files) as (_, address):
        yield {"address": address, "token": TOKEN, "tls": folder / "authority.pem"}


def test_it_plays_the_servers_character_as_a_private_server_would(make, secure):
    assert_same(episode(make(p1="theirs", **secure), 1, 50), episode(make(), 1, 50))


def test_a_batch_may_exceed_grpcios_usual_limit(make_vec, secure):
    observations, _ = make_vec(24, pixels=(320, 240), **secure).reset()

    assert observations.nbytes > 4 << 20


def test_the_token_may_come_from_the_environment(make, secure, monkeypatch):
    monkeypatch.setenv("HITSTOP_TOKEN", TOKEN)

    assert make(**secure | {"token": None}).reset()[1]["round"] == 1


@pytest.mark.parametrize(
    ("change", "error", "message"),
    [
        ({"token": "not-the-right-token"}, hitstop.ServerError, "token="),
        ({"token": TOKEN + "\n"}, hitstop.RequestError, "line end"),
        ({"tls": False}, hitstop.ServerError, "tls="),
        ({"tls": True}, hitstop.ServerError, "(?i)handshake|certificate"),
        ({"tls": "absent.pem"}, hitstop.RequestError, "tls: there is no file 'absent.pem'"),
        ({"p1": "absent"}, hitstop.RequestError, "no fighter .absent."),
        ({"content": "."}, hitstop.RequestError, "--content"),
    ],
)
def test_a_refusal_says_why(make, secure, change, error, message):
    with pytest.raises(error, match=message):
        make(**secure | change)


def test_a_port_that_is_closed_or_silent_is_no_hang(make):
    with socket.socket() as mute:
        mute.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{mute.getsockname()[1]}"
        with pytest.raises(hitstop.ServerError, match="is `hitstop serve` running"):
            make(address=address)

        mute.listen()
        with pytest.raises(hitstop.ServerError, match="did not answer"):
            make(address=address, timeout=0.3)


def test_a_server_that_stops_is_named(make):
    with serve() as (server, address):
        env = make(address=address, token=TOKEN)
        env.reset()
        server.terminate()
        server.wait()

        with pytest.raises(hitstop.ServerError, match=address):
            env.step(0)


@pytest.mark.filterwarnings("ignore:.*use of fork")
def test_a_forked_child_is_advised_to_spawn(make, secure):
    env = make(**secure)
    expected = episode(env, 1, 5)

    context = multiprocessing.get_context("fork")
    with context.Pool(1) as pool, pytest.raises(hitstop.ServerError, match='context="spawn"'):
        pool.apply(hitstop.FightEnv, kwds=secure)

    assert_same(episode(env, 1, 5), expected)
