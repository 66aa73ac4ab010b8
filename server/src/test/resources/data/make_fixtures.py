"""Writes the binary fixtures beside this file with NumPy and SciPy, the independent source of the reader tests."""

from pathlib import Path

import numpy as np
from scipy import io, sparse

here = Path(__file__).parent
dense = np.array([[1.5, -2, 3], [4, 0.25, -6]])
complex_row = np.array([[1 + 2j, -0.5j]])
scattered = sparse.csc_matrix(([7.0, -0.5, 2.0], ([0, 299, 1], [2, 0, 199])), shape=(300, 200))
common = {"dense": dense, "complex": complex_row, "sparse": scattered, "text": "pump"}

level5 = common | {
    "small": np.array([[-3, 300]], dtype=np.int16),
    "huge": np.array([[2**64 - 1]], dtype=np.uint64),
    "single": np.array([[0.1]], dtype=np.float32),
    "logical": np.array([[True, False]]),
    "complex_sparse": sparse.csc_matrix(np.array([[0, 1j], [2, 0]])),
    "plant": {"A": dense, "inner": {"gain": 2.0}},
    "cells": np.array([dense, "x"], dtype=object),
    "empty": np.zeros((0, 0)),
    "gap": np.array([[1, 2], [3, np.nan]]),
    "pages": np.zeros((2, 2, 2)),
}
io.savemat(here / "plain.mat", level5)
io.savemat(here / "compressed.mat", level5, do_compression=True)
io.savemat(here / "level4.mat", common, format="4")

np.save(here / "rows.npy", dense)
np.save(here / "columns.npy", np.asfortranarray(dense.astype(">f4")))
np.savez(here / "stored.npz", dense=dense, complex=complex_row[0], count=np.int64(2**62 + 1))
np.savez_compressed(here / "deflated.npz", dense=dense, complex=complex_row[0], count=np.int64(2**62 + 1))
for layout in ("csr", "csc", "coo"):
    sparse.save_npz(here / f"{layout}.npz", scattered.asformat(layout))
