CREATE TABLE "wallet"."debt" (
    "id" UUID NOT NULL,
    "owed" BIGINT NOT NULL,
    "written_off" BIGINT NOT NULL,

    CONSTRAINT "debt_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "debt_not_negative" CHECK ("owed" >= 0 AND "written_off" >= 0)
);

CREATE TABLE "wallet"."former_holder" (
    "id" UUID NOT NULL,
    "name" TEXT,
    "name_kept_until" TIMESTAMPTZ(3),
    "successor_id" UUID,

    CONSTRAINT "former_holder_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "former_holder_name_kept_until_idx" ON "wallet"."former_holder"("name_kept_until") WHERE ("name_kept_until" IS NOT NULL);

ALTER TABLE "wallet"."top_up" ADD COLUMN "reversals" JSONB NOT NULL DEFAULT '[]';

CREATE INDEX "top_up_reference_idx" ON "wallet"."top_up"("reference") WHERE ("reference" IS NOT NULL);

CREATE INDEX "voucher_waiting" ON "wallet"."voucher"("account_id") WHERE ("status" = 'requested');

ALTER TABLE "wallet"."incident"
    ADD COLUMN "withdrawal_id" UUID,
    ADD COLUMN "account_id" UUID,
    ADD COLUMN "role" TEXT,
    ADD COLUMN "amount" BIGINT,
    ADD COLUMN "reference" TEXT;

ALTER TABLE "wallet"."withdrawal"
    ADD COLUMN "failure" TEXT,
    ADD COLUMN "last_error" TEXT,
    ADD COLUMN "attempted_at" TIMESTAMPTZ(3),
    ADD COLUMN "stopped_at" TIMESTAMPTZ(3),
    ADD COLUMN "by_hand_from" TIMESTAMPTZ(3),
    ADD COLUMN "sent_at" TIMESTAMPTZ(3);

-- A payout that is under way counts as unclear from when it was sent, and as tried until its next check.

UPDATE wallet.withdrawal SET
  sent_at = coalesce(
    (SELECT min(occurred_at) FROM platform.event WHERE subject_id = withdrawal.id AND type = 'withdrawal.sent'),
    created_at
  ),
  attempted_at = CASE WHEN status = 'sent' THEN check_at END
WHERE status IN ('sent', 'paid', 'failed');

-- What a reversal could not take from the balance used to be booked as a loss at once. Finance may have
-- recovered it by an adjustment since, so each becomes an incident, from which finance can make it a debt.

WITH loss AS (
  SELECT top_up.id, merchant_id, provider, -sum(entry.amount) AS amount, max(entry.posted_at) AS posted_at
  FROM wallet.entry JOIN wallet.posting ON posting.id = posting_id JOIN wallet.top_up ON top_up.id = source_id
  WHERE account = 'platform:losses' GROUP BY top_up.id
), borne AS (
  INSERT INTO wallet.debt (id, owed, written_off) SELECT merchant_id, 0, sum(amount) FROM loss GROUP BY merchant_id
)
INSERT INTO wallet.incident (id, key, kind, status, provider, top_up_id, account_id, role, amount, detail, created_at)
SELECT id, provider || ':unrecovered_loss:' || id, 'unrecovered_loss', 'open', provider, id, merchant_id, 'merchant', amount,
  'booked as a loss, and never claimed from the merchant', posted_at
FROM loss;

-- Each paid top-up is checked with its provider once more, one a second. That books the refunds and
-- chargebacks that were missed, and flags a payment that Stripe took in another unit than the ledger's.

UPDATE wallet.top_up SET poll_at = now() + turn * interval '1 second'
FROM (
  SELECT id, row_number() OVER (ORDER BY id DESC) AS turn FROM wallet.top_up WHERE status = 'paid' AND provider <> 'sandbox'
) AS paid
WHERE top_up.id = paid.id;

-- The wallet hears of every deletion again, so that it knows the deleted accounts and flags money in them.

INSERT INTO platform.inbox (event_id, subscriber, queue)
SELECT id, 'wallet.erase-person', 'events-wallet' FROM platform.event
WHERE type = 'account.deleted' AND NOT EXISTS (SELECT FROM platform.outbox WHERE event_id = id)
ON CONFLICT (event_id, subscriber) DO UPDATE SET status = 'pending', attempts = 0, handled_at = NULL, due_at = now();
