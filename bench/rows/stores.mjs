// Rows for the filters that keep something. Each export is a row.
