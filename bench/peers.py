"""The peers' side of the benchmark. `peers.py JOB ARGUMENT...` prints one measurement as JSON.

A job returns the work to time, which starts from the input file as ours does, and a function that
turns its answer into numbers. Each imports only its own library, so that its memory is its own.
"""

import json
import os
import re
import statistics
import sys
import time
from importlib.metadata import version
from pathlib import Path

import numpy as np

POINTS = 1000
LEAST_RUNS = 3
LEAST_SECONDS = 2


def scipy_expm(file):
    from scipy.linalg import expm

    return lambda: expm(np.load(file) * 0.1), lambda answer: (answer, 0)


def arb_expm(file):
    from flint import arb_mat, ctx

    def numbers(answer):
        entries = answer.entries()
        return [float(x.mid()) for x in entries], max(float(x.rad()) for x in entries)

    ctx.prec = 53
    ctx.threads = len(os.sched_getaffinity(0))
    return lambda: (arb_mat(np.load(file).tolist()) / 10).exp(), numbers


def sympy_resolvent(e_file, a_file, point):
    from sympy import ZZ, Symbol
    from sympy.polys.matrices import DomainMatrix

    ring = ZZ[Symbol("s")]

    def work():
        e, a = (np.load(file).astype(int).astype(object) for file in (e_file, a_file))
        return DomainMatrix((e * ring.gens[0] - a).tolist(), a.shape, ring).inv_den()

    def numbers(answer):
        numerators, denominator = answer
        return [int(p(int(point))) / int(denominator(int(point))) for p in numerators.to_list_flat()], 0

    return work, numbers


def state_space(file):
    """python-control has no descriptor systems, so its user divides by E."""
    import control
    from scipy.io import loadmat

    model = loadmat(file, spmatrix=False)
    a, b = model["A"].toarray(), model["B"]
    if "E" in model:
        a, b = np.hsplit(np.linalg.solve(model["E"].toarray(), np.hstack([a, b])), [len(a)])
    return control.ss(a, b, model["C"], 0)


def control_step(file, end):
    import control

    def work():
        return control.step_response(state_space(file), np.linspace(0, float(end), POINTS))

    return work, lambda answer: (np.moveaxis(answer.outputs, -1, 0), 0)


def control_frequency(file, low, high):
    import control

    def work():
        return control.frequency_response(state_space(file), np.logspace(int(low), int(high), POINTS))

    return work, lambda answer: (np.moveaxis(answer.complex, -1, 0), 0)


def measure(work, numbers):
    answer = work()
    times = []
    while len(times) < LEAST_RUNS or sum(times) < LEAST_SECONDS:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    peak = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())
    values, bound = numbers(answer)
    return {
        "seconds": statistics.median(times),
        "peakBytes": int(peak[1]) * 1024,
        "bound": bound,
        "values": np.array(values, dtype=complex).ravel().view(float).tolist(),
    }


JOBS = {job.__name__: job for job in (scipy_expm, arb_expm, sympy_resolvent, control_step, control_frequency)}

if __name__ == "__main__":
    if sys.argv[1] == "versions":
        print(", ".join(f"{name} {version(name)}" for name in ("scipy", "python-flint", "sympy", "control", "slycot")))
    else:
        print(json.dumps(measure(*JOBS[sys.argv[1]](*sys.argv[2:]))))
