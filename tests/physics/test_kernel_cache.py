import ast
import os
import shutil
import subprocess
import sys
from pathlib import Path

import gorka

PACKAGE = Path(gorka.__file__).parent
CALLEE = "from gorka.physics.kernel import kernel\n@kernel\ndef factor():\n    return {}\n"
CALLER = """from gorka.physics.callee_kernel import factor, kernel
@kernel
def scaled(x):
    return factor() * x
"""
ASK = "from gorka.physics.caller_kernel import scaled; print(scaled(7), len(scaled.stats.cache_hits))"
IN_CHILD = f"import gorka.physics.kernel, subprocess, sys; subprocess.run([sys.executable, '-c', {ASK!r}])"


def test_a_cached_kernel_serves_child_processes_until_one_that_it_calls_changes(tmp_path):
    copy = shutil.copytree(PACKAGE, tmp_path / "gorka", ignore=shutil.ignore_patterns("__pycache__", "gui"))
    environment = os.environ | {"PYTHONPATH": str(tmp_path), "NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    (copy / "physics/caller_kernel.py").write_text(CALLER)
    answers = []
    for factor, code in ((2, ASK), (2, IN_CHILD), (30, ASK)):
        (copy / "physics/callee_kernel.py").write_text(CALLEE.format(factor))
        answers.append(subprocess.check_output([sys.executable, "-c", code], env=environment, text=True))
    assert [answer.split() for answer in answers] == [["14", "0"], ["14", "1"], ["210", "0"]]


def test_kernels_take_constants_only_from_files_that_name_the_cache():
    imported = {
        f"{node.module}.{alias.name}"
        for source in PACKAGE.rglob("*_kernel.py")
        for node in ast.walk(ast.parse(source.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("gorka")
        for alias in node.names
    }
    known = ("gorka.units.", "gorka.arrays.", "gorka.physics.kernel.", "gorka.scene.rv.compiled.")
    assert "gorka.units.GRAVITY_MS2" in imported
    assert [name for name in imported if "_kernel" not in name and not name.startswith(known)] == []
