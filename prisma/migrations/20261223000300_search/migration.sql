-- The application folds the text and makes its keys. It does so for each row whose `search_keys` is null.

ALTER TABLE account.account ADD COLUMN search_text TEXT NOT NULL DEFAULT '', ADD COLUMN search_keys INTEGER[],
  ADD COLUMN city_key TEXT NOT NULL DEFAULT '';
CREATE INDEX account_search ON account.account USING gin (search_keys) WITH (gin_pending_list_limit = 256);
CREATE INDEX account_not_indexed ON account.account (id) WHERE search_keys IS NULL;
CREATE INDEX account_city_key_id_idx ON account.account (city_key, id);

ALTER TABLE store.store ADD COLUMN search_text TEXT NOT NULL DEFAULT '', ADD COLUMN search_keys INTEGER[];
CREATE INDEX store_search ON store.store USING gin (search_keys) WITH (gin_pending_list_limit = 256);
CREATE INDEX store_not_indexed ON store.store (id) WHERE search_keys IS NULL;
CREATE INDEX store_licence_number_idx ON store.store (licence_number);

ALTER TABLE "order"."order" ADD COLUMN search_text TEXT NOT NULL DEFAULT '', ADD COLUMN search_keys INTEGER[];
CREATE INDEX order_search ON "order"."order" USING gin (search_keys) WITH (gin_pending_list_limit = 256);
CREATE INDEX order_not_indexed ON "order"."order" (id) WHERE search_keys IS NULL;

DROP TRIGGER index_offer ON task.offer;
DROP FUNCTION task.index_offer(), task.search_key(text), task.search_key(int, int, int);
ALTER TABLE task.offer DROP COLUMN search_keys;
ALTER TABLE task.offer ADD COLUMN search_text TEXT NOT NULL DEFAULT '', ADD COLUMN search_keys INTEGER[],
  ADD COLUMN city_key TEXT NOT NULL DEFAULT '';
CREATE INDEX offer_search ON task.offer USING gin (search_keys) WITH (gin_pending_list_limit = 256);
CREATE INDEX offer_not_indexed ON task.offer (id) WHERE search_keys IS NULL;
CREATE INDEX offer_by_words ON task.offer USING gin (search_keys) WITH (gin_pending_list_limit = 256)
  WHERE status = 'open';
