-- Each claim updates its offer's row. If the new version fits on the same page, PostgreSQL touches no index.
-- If not, it writes each of the offer's search keys into two indexes again.
ALTER TABLE task.offer SET (fillfactor = 45);
