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
