import os
import subprocess
import sys

KERNEL = """from qanat.engine.compiled import kernel
from .columns import PRICE

@kernel
def column():
    return PRICE
"""


def test_a_constant_two_imports_away_is_not_frozen_into_the_cache(tmp_path):
    package = tmp_path / "subject"
    package.mkdir()
    (package / "price_kernel.py").write_text(KERNEL)
    (package / "columns.py").write_text("from .layout import PRICE\n")
    script = "from subject.price_kernel import column; print(column(), len(column.stats.cache_hits))"
    environment = {**os.environ, "NUMBA_CACHE_DIR": str(tmp_path / "cache")}

    def run(price):
        (package / "layout.py").write_text(f"PRICE = {price}\n")
        os.utime(package / "layout.py", (0, 0))
        command = [sys.executable, "-B", "-c", script]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).split()

    assert [run(3), run(3), run(4)] == [["3", "0"], ["3", "1"], ["4", "0"]]
