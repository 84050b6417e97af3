-- For the nightly purge.
CREATE INDEX inbox_handled ON platform.inbox (handled_at) WHERE (handled_at IS NOT NULL);

-- A rush changes the size and the make-up of these tables quickly. Their statistics are renewed after
-- 2% of the rows have changed instead of 10%, which also makes PostgreSQL plan its statements afresh.
ALTER TABLE platform.inbox SET (autovacuum_analyze_scale_factor = 0.02);
ALTER TABLE task.offer SET (autovacuum_analyze_scale_factor = 0.02);
ALTER TABLE task.standing SET (autovacuum_analyze_scale_factor = 0.02);
ALTER TABLE task.task SET (autovacuum_analyze_scale_factor = 0.02);
