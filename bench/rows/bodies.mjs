// Rows for reading and writing bodies. Each export is a row.
