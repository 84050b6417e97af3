-- Staff find a record by its number, which is the end of its id. Prisma cannot declare these indexes.

CREATE INDEX account_number ON account.account (right(id::text, 8));
CREATE INDEX store_number ON store.store (right(id::text, 8));
CREATE INDEX order_number ON "order"."order" (right(id::text, 8));
CREATE INDEX task_number ON task.task (right(id::text, 8));
CREATE INDEX withdrawal_number ON wallet.withdrawal (right(id::text, 8));
CREATE INDEX top_up_number ON wallet.top_up (right(id::text, 8));

ALTER TABLE platform.nightly_run ADD COLUMN outcome_zh TEXT;
