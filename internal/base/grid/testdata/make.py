"""Saves the table of exampleRows in the ways of NumPy and SciPy. Run it in this folder."""
import numpy as np
import scipy.sparse as sp

table = np.array([[1, 0, 1], [0, 1, 1]])
for dtype in ["float16", "longdouble", "complex64"]:
    np.save(dtype, table.astype(dtype))
with open("version3.npy", "wb") as file:
    np.lib.format.write_array(file, np.asfortranarray(table.astype(">f4")), version=(3, 0))
np.savez("stored", table)
np.savez_compressed("compressed", H=table)

for form in ["csr", "csc", "coo", "dia"]:
    sp.save_npz(form, sp.coo_matrix(table).asformat(form))
sp.save_npz("bsr", sp.bsr_matrix(table, blocksize=(2, 1)), compressed=False)
sp.save_npz("bsr-wide", sp.bsr_matrix(table, blocksize=(1, 3)))
rows, columns = [1, 0, 0, 1, 1, 0, 1], [2, 0, 2, 1, 0, 0, 0]
sp.save_npz("duplicates", sp.coo_matrix(([1, 3, 1, 1, 0, -2, 0], (rows, columns))))
sp.save_npz("booleans", sp.csr_matrix((np.ones(5, bool), [2, 0, 0, 1, 2], [0, 3, 5])))
