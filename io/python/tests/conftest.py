import gymnasium
import pytest
from support import FIGHT, KUNG_FU_MAN


@pytest.fixture
def kung_fu_man():
    if not KUNG_FU_MAN.exists():
        pytest.skip(f"{KUNG_FU_MAN} is absent")
    return KUNG_FU_MAN


@pytest.fixture
def closing():
    """Closes what it is given when the test ends."""
    opened = []
    yield lambda env: opened.append(env) or env
    for env in opened:
        env.close()


@pytest.fixture
def make(closing):
    return lambda **options: closing(gymnasium.make(FIGHT, **options).unwrapped)


@pytest.fixture
def make_vec(closing):
    return lambda size, **options: closing(gymnasium.make_vec(FIGHT, size, **options))
