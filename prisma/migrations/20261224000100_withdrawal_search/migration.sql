-- A payee is stored encrypted, so a withdrawal has keys to be searched by, and no text.

ALTER TABLE wallet.withdrawal ADD COLUMN search_keys INTEGER[];
CREATE INDEX withdrawal_search ON wallet.withdrawal USING gin (search_keys) WITH (gin_pending_list_limit = 256);
CREATE INDEX withdrawal_not_indexed ON wallet.withdrawal (id) WHERE search_keys IS NULL;
