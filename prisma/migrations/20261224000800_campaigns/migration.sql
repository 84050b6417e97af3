CREATE TABLE "order".campaign (
  id UUID PRIMARY KEY,
  merchant_id UUID NOT NULL,
  created_at TIMESTAMPTZ(3) NOT NULL
);
CREATE INDEX campaign_merchant_id_id_idx ON "order".campaign (merchant_id, id);

ALTER TABLE "order"."order" ADD COLUMN tiers JSONB NOT NULL DEFAULT '[]',
  ADD COLUMN draft_reviewer TEXT NOT NULL DEFAULT 'staff',
  ADD COLUMN reference_image_ids UUID[] DEFAULT ARRAY[]::UUID[],
  ADD COLUMN required_tags TEXT[] DEFAULT ARRAY[]::TEXT[],
  ADD COLUMN customer_offer TEXT,
  ADD COLUMN campaign_id UUID, ADD COLUMN campaign_stores INTEGER, ADD COLUMN max_per_influencer INTEGER;
CREATE INDEX order_campaign_id_id_idx ON "order"."order" (campaign_id, id) WHERE campaign_id IS NOT NULL;

ALTER TABLE task.offer ADD COLUMN tiers JSONB NOT NULL DEFAULT '[]',
  ADD COLUMN draft_reviewer TEXT NOT NULL DEFAULT 'staff',
  ADD COLUMN reference_image_ids UUID[] DEFAULT ARRAY[]::UUID[],
  ADD COLUMN required_tags TEXT[] DEFAULT ARRAY[]::TEXT[],
  ADD COLUMN customer_offer TEXT,
  ADD COLUMN campaign_id UUID, ADD COLUMN campaign_stores INTEGER, ADD COLUMN max_per_influencer INTEGER;
CREATE INDEX offer_campaign_id_idx ON task.offer (campaign_id) WHERE campaign_id IS NOT NULL;

ALTER TABLE task.task ADD COLUMN unused BIGINT NOT NULL DEFAULT 0, ADD COLUMN customer_code TEXT,
  ADD COLUMN results_proof JSONB, ADD COLUMN checked_results JSONB;
CREATE UNIQUE INDEX task_customer_code ON task.task (customer_code, merchant_id) WHERE customer_code IS NOT NULL;

CREATE TABLE task.redemption (
  id UUID PRIMARY KEY,
  status TEXT NOT NULL,
  task_id UUID NOT NULL,
  order_id UUID NOT NULL,
  merchant_id UUID NOT NULL,
  store_id UUID NOT NULL,
  influencer_id UUID NOT NULL,
  currency TEXT NOT NULL,
  bill BIGINT NOT NULL,
  entered_by UUID NOT NULL,
  entered_at TIMESTAMPTZ(3) NOT NULL
);
CREATE INDEX redemption_task_id_idx ON task.redemption (task_id);
CREATE INDEX redemption_merchant_id_id_idx ON task.redemption (merchant_id, id);
CREATE INDEX redemption_entered_by_id_idx ON task.redemption (entered_by, id);

ALTER TABLE notification.notification ADD COLUMN once_key TEXT;
CREATE UNIQUE INDEX notification_account_id_once_key_key ON notification.notification (account_id, once_key)
  WHERE once_key IS NOT NULL;
