import pytest

from tests.files.samples import text_of


@pytest.fixture
def saved(tmp_path):
    """Saves bytes, text or rows, and gives the path."""

    def save(content, name="file.csv"):
        content = text_of(content) if isinstance(content, list) else content
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save
