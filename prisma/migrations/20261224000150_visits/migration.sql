ALTER TABLE "order"."order" ADD COLUMN visiting_hours JSONB NOT NULL DEFAULT '[]', ADD COLUMN party_size INTEGER,
  ADD COLUMN awaited_top_up_id UUID, ADD COLUMN planned_total BIGINT,
  ADD COLUMN is_payment_due BOOLEAN NOT NULL DEFAULT false;
CREATE INDEX order_payment_due ON "order"."order" (id) WHERE is_payment_due;

ALTER TABLE task.offer ADD COLUMN visiting_hours JSONB NOT NULL DEFAULT '[]', ADD COLUMN party_size INTEGER;

ALTER TABLE task.task ADD COLUMN pitch TEXT, ADD COLUMN booking_confirmed BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN proposed_for TIMESTAMPTZ(3);
CREATE INDEX task_store_id_booked_for_idx ON task.task (store_id, booked_for) WHERE booked_for IS NOT NULL;

CREATE TABLE task.conversation (
  id UUID PRIMARY KEY,
  offer_id UUID NOT NULL,
  merchant_id UUID NOT NULL,
  store_id UUID NOT NULL,
  influencer_id UUID NOT NULL,
  length INTEGER NOT NULL,
  sides JSONB NOT NULL
);
CREATE INDEX conversation_merchant_id_idx ON task.conversation (merchant_id);
CREATE INDEX conversation_influencer_id_idx ON task.conversation (influencer_id);

CREATE TABLE task.message (
  id UUID PRIMARY KEY,
  task_id UUID NOT NULL,
  number INTEGER NOT NULL,
  side TEXT NOT NULL,
  text TEXT NOT NULL,
  image_ids UUID[],
  sent_at TIMESTAMPTZ(3) NOT NULL
);
CREATE UNIQUE INDEX message_task_id_number_key ON task.message (task_id, number);

CREATE TABLE task.favourite (
  influencer_id UUID NOT NULL,
  offer_id UUID NOT NULL,
  PRIMARY KEY (influencer_id, offer_id)
);
