ALTER TABLE wallet.incident ADD COLUMN detail_zh TEXT;

CREATE TABLE wallet.provider_statement (
  id UUID NOT NULL,
  provider TEXT NOT NULL,
  date TEXT NOT NULL,
  starts_at TIMESTAMPTZ(3) NOT NULL,
  ends_at TIMESTAMPTZ(3) NOT NULL,
  status TEXT NOT NULL,
  attempts INTEGER NOT NULL,
  reading INTEGER,
  line_count INTEGER NOT NULL,
  currency TEXT NOT NULL,
  fees BIGINT NOT NULL,
  differences INTEGER NOT NULL,
  problem JSONB,
  check_at TIMESTAMPTZ(3),
  CONSTRAINT provider_statement_pkey PRIMARY KEY (id)
);

CREATE UNIQUE INDEX provider_statement_provider_date_key ON wallet.provider_statement (provider, date);

CREATE INDEX provider_statement_check_at_idx ON wallet.provider_statement (check_at) WHERE (check_at IS NOT NULL);

CREATE TABLE wallet.statement_line (
  statement_id UUID NOT NULL,
  reading INTEGER NOT NULL,
  position INTEGER NOT NULL,
  kind TEXT NOT NULL,
  reference TEXT NOT NULL,
  top_up_id UUID,
  currency TEXT NOT NULL,
  amount BIGINT NOT NULL,
  is_pending BOOLEAN NOT NULL,
  CONSTRAINT statement_line_pkey PRIMARY KEY (statement_id, reading, position)
);

CREATE INDEX statement_line_top_up_id_idx ON wallet.statement_line (top_up_id) WHERE (top_up_id IS NOT NULL);
