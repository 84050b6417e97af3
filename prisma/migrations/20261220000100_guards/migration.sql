-- What the database enforces by itself, and what Prisma's schema language cannot state.

-- Slots

ALTER TABLE task.offer ADD CONSTRAINT offer_within_slots
  CHECK (taken >= 0 AND returned >= 0 AND taken + returned <= slots);

ALTER TABLE task.standing ADD CONSTRAINT standing_not_negative
  CHECK (credit >= 0 AND running_tasks >= 0);

ALTER TABLE "order"."order" ADD CONSTRAINT order_within_slots
  CHECK (settled_slots >= 0 AND refunded_slots >= 0 AND settled_slots + refunded_slots <= slots);

-- The feed, nearest first

CREATE EXTENSION IF NOT EXISTS cube;

CREATE INDEX offer_by_distance ON task.offer USING gist (cube(position)) WHERE status = 'open';

-- Search. Chinese has no spaces and many words of two characters, which trigram indexes cannot find.
-- An offer has a key for each run of two and of three characters, and a word is looked up by its first.

CREATE FUNCTION task.search_key(first int, second int, third int) RETURNS int
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ((first::bigint * 65599 + second) * 65599 + third) % 2147483647;

CREATE FUNCTION task.search_key(word text) RETURNS int LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN task.search_key(ascii(lower(word)), ascii(substr(lower(word), 2)), ascii(substr(lower(word), 3)));

CREATE FUNCTION task.index_offer() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.search_keys := ARRAY(
    SELECT DISTINCT key FROM (
      SELECT ascii(letter) AS first, lead(ascii(letter)) OVER () AS second, lead(ascii(letter), 2) OVER () AS third
      FROM string_to_table(
        lower(concat_ws(' ', NEW.title, NEW.store_name, NEW.perk, NEW.city, NEW.address, NEW.brief)), NULL
      ) AS letter
    ) AS run, unnest(ARRAY[task.search_key(first, second, 0), task.search_key(first, second, nullif(third, 32))]) AS key
    WHERE key IS NOT NULL AND first <> 32 AND second <> 32
  );
  RETURN NEW;
END $$;

CREATE TRIGGER index_offer BEFORE INSERT OR UPDATE OF title, store_name, perk, city, address, brief ON task.offer
  FOR EACH ROW EXECUTE FUNCTION task.index_offer();

CREATE INDEX offer_by_words ON task.offer USING gin (search_keys) WITH (gin_pending_list_limit = 256)
  WHERE status = 'open';

-- Each row of these is soon deleted or changed, and every look for work walks past those not yet vacuumed.

ALTER TABLE platform.outbox SET (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000);

ALTER TABLE platform.inbox SET (autovacuum_vacuum_scale_factor = 0.002, autovacuum_vacuum_threshold = 10000);

-- The ledger

ALTER TABLE wallet.balance ADD CONSTRAINT balance_not_negative CHECK (amount >= 0);

ALTER TABLE wallet.entry ADD CONSTRAINT entry_moves_money CHECK (amount <> 0);

CREATE FUNCTION wallet.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The ledger is append-only: % on % is refused. Make a correcting posting.', TG_OP, TG_TABLE_NAME;
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON wallet.posting
  FOR EACH STATEMENT EXECUTE FUNCTION wallet.refuse_change();

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON wallet.entry
  FOR EACH STATEMENT EXECUTE FUNCTION wallet.refuse_change();

-- A balance starts at zero, and only the trigger on entries, one level down, may change it.
CREATE TRIGGER starts_empty BEFORE INSERT ON wallet.balance
  FOR EACH ROW WHEN (NEW.amount <> 0) EXECUTE FUNCTION wallet.refuse_change();

CREATE TRIGGER follows_entries BEFORE UPDATE OR DELETE OR TRUNCATE ON wallet.balance
  FOR EACH STATEMENT WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION wallet.refuse_change();

CREATE FUNCTION wallet.apply_entry() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE wallet.balance SET amount = amount + NEW.amount WHERE id = NEW.account
  RETURNING amount INTO STRICT NEW.balance_after;
  RETURN NEW;
END $$;

CREATE TRIGGER apply_entry BEFORE INSERT ON wallet.entry
  FOR EACH ROW WHEN (NEW.account NOT LIKE 'platform:%') EXECUTE FUNCTION wallet.apply_entry();

-- A posting's entries come in one statement.
CREATE FUNCTION wallet.assert_balanced() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM added GROUP BY posting_id HAVING sum(amount) <> 0) THEN
    RAISE EXCEPTION 'The entries of a posting must sum to zero.';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER balanced AFTER INSERT ON wallet.entry REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION wallet.assert_balanced();
