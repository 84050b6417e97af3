ALTER TABLE store.store ADD COLUMN location_accuracy_metres INTEGER,
  ADD COLUMN revision INTEGER NOT NULL DEFAULT 1;
