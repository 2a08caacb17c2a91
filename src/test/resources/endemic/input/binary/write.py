"""Writes the arrays and workbooks of BinaryFilesTest into the working directory."""

import numpy as np
import scipy.sparse as sparse
import xlsxwriter

edges = np.array([[0, 1], [0, 2], [1, 2], [2, 3], [3, 4]])
weighted = np.zeros((5, 5))
weighted[edges[:, 0], edges[:, 1]] = range(1, 6)
weighted += weighted.T
matrix = (weighted > 0).astype(float)

np.save("matrix", matrix)
np.save("truths", matrix > 0)
np.save("halves", (matrix / 4).astype("f2"))
np.save("edges", edges)
np.save("transposed", edges.T)
np.save("rows", edges.T.astype(">u2", order="C"))
np.save("texts", edges.astype("U2"))
np.save("objects", edges.astype(object))
np.save("oblong", matrix[:4])
np.savez_compressed("arrays", edge_index=edges.T, x=matrix)
for form in ["csr", "csc", "coo", "dia"]:
    sparse.save_npz(form, sparse.coo_matrix(weighted).asformat(form))


def workbook(name, corner=(0, 0), **sheets):
    with xlsxwriter.Workbook(name + ".xlsx") as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for i, row in enumerate(rows):
                sheet.write_row(corner[0] + i, corner[1], row)


heading = [["A kite"], [], ["from", "to", "weight"]]
workbook("edges", Nodes=[["id"], [0]], Edges=heading + [[u, v, 0.5] for u, v in edges.tolist()])
named_rows = [[i] + row for i, row in enumerate((matrix > 0).tolist())]
workbook("matrix", corner=(2, 1), Sheet1=[[None, *range(5)]] + named_rows, Sheet2=[])
workbook("sheets", May=[[1, 2]], June=[['Lee, "Bo"', "x"]])
workbook("long-ids", Sheet1=[[1234567890123456789, 1]])
