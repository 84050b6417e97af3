-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "account";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "media";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "notification";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "order";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "platform";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "reporting";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "review";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "store";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "task";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "wallet";

-- CreateTable
CREATE TABLE "account"."account" (
    "id" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "phone" TEXT,
    "email" TEXT,
    "password_hash" TEXT,
    "totp_secret" TEXT,
    "totp_step" INTEGER,
    "roles" TEXT[],
    "suspension_note" TEXT,
    "nickname" TEXT,
    "avatar_id" UUID,
    "gender" TEXT,
    "country" TEXT,
    "province" TEXT,
    "city" TEXT,
    "interests" TEXT[],
    "language" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "account"."session" (
    "token_hash" TEXT NOT NULL,
    "account_id" UUID NOT NULL,
    "party" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "session_pkey" PRIMARY KEY ("token_hash")
);

-- CreateTable
CREATE TABLE "account"."phone_verification" (
    "id" TEXT NOT NULL,
    "codes" JSONB NOT NULL,
    "wrong_guesses" JSONB NOT NULL,
    "last_used_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "phone_verification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "account"."channel" (
    "id" UUID NOT NULL,
    "account_id" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "platform" TEXT NOT NULL,
    "link_kind" TEXT NOT NULL,
    "link_target" TEXT NOT NULL,
    "profile_url" TEXT NOT NULL,
    "link_check" JSONB,
    "link_check_at" TIMESTAMPTZ(3),
    "followers" INTEGER NOT NULL,
    "approved_followers" INTEGER,
    "screenshot_id" UUID,
    "rejection_reason" TEXT,
    "rejection_note" TEXT,
    "waiting_since" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "channel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "media"."image" (
    "id" UUID NOT NULL,
    "owner_id" UUID NOT NULL,
    "purpose" TEXT NOT NULL,
    "width" INTEGER NOT NULL,
    "height" INTEGER NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "image_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "notification"."notification" (
    "id" UUID NOT NULL,
    "account_id" UUID NOT NULL,
    "party" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "subject_id" UUID NOT NULL,
    "facts" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "read_at" TIMESTAMPTZ(3),
    "sms_due_at" TIMESTAMPTZ(3),
    "sms_attempts" INTEGER NOT NULL DEFAULT 0,
    "sms_sent_at" TIMESTAMPTZ(3),

    CONSTRAINT "notification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "order"."order" (
    "id" UUID NOT NULL,
    "merchant_id" UUID NOT NULL,
    "store_id" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "store_name" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "title" TEXT NOT NULL,
    "brief" TEXT NOT NULL,
    "perk" TEXT NOT NULL,
    "platform" TEXT NOT NULL,
    "content_type" TEXT NOT NULL,
    "slots" INTEGER NOT NULL,
    "currency" TEXT NOT NULL,
    "reward" BIGINT NOT NULL,
    "fee" BIGINT NOT NULL,
    "min_followers" INTEGER NOT NULL,
    "claim_by" TIMESTAMPTZ(3) NOT NULL,
    "days_to_visit" INTEGER NOT NULL,
    "days_to_publish" INTEGER NOT NULL,
    "days_to_keep" INTEGER NOT NULL,
    "selection" TEXT NOT NULL,
    "draft_review" BOOLEAN NOT NULL,
    "settled_slots" INTEGER NOT NULL,
    "refunded_slots" INTEGER NOT NULL,
    "rejection_reason" TEXT,
    "rejection_note" TEXT,
    "end_cause" TEXT,
    "remind_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "paid_at" TIMESTAMPTZ(3),
    "opened_at" TIMESTAMPTZ(3),
    "closed_at" TIMESTAMPTZ(3),

    CONSTRAINT "order_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "platform"."deployment" (
    "id" UUID NOT NULL,
    "sole" BOOLEAN NOT NULL DEFAULT true,
    "mode" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "key_check" TEXT NOT NULL,
    "has_demo" BOOLEAN NOT NULL DEFAULT false,
    "clock_offset_ms" BIGINT NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "deployment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "platform"."event" (
    "id" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "published" BOOLEAN NOT NULL,
    "subject_id" UUID NOT NULL,
    "payload" JSONB NOT NULL,
    "note" TEXT,
    "occurred_at" TIMESTAMPTZ(3) NOT NULL,
    "actor_id" UUID,
    "actor_party" TEXT,
    "correlation_id" TEXT NOT NULL,

    CONSTRAINT "event_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "platform"."outbox" (
    "event_id" UUID NOT NULL,
    "type" TEXT NOT NULL,

    CONSTRAINT "outbox_pkey" PRIMARY KEY ("event_id")
);

-- CreateTable
CREATE TABLE "platform"."inbox" (
    "event_id" UUID NOT NULL,
    "subscriber" TEXT NOT NULL,
    "queue" TEXT NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'pending',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "due_at" TIMESTAMPTZ(6) NOT NULL DEFAULT clock_timestamp(),
    "last_error" TEXT,
    "handled_at" TIMESTAMPTZ(3),

    CONSTRAINT "inbox_pkey" PRIMARY KEY ("event_id","subscriber")
);

-- CreateTable
CREATE TABLE "platform"."idempotency_key" (
    "account_id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "answer" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "idempotency_key_pkey" PRIMARY KEY ("account_id","key")
);

-- CreateTable
CREATE TABLE "platform"."nightly_run" (
    "job" TEXT NOT NULL,
    "business_date" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    "reserved_until" TIMESTAMPTZ(3) NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),
    "outcome" TEXT,

    CONSTRAINT "nightly_run_pkey" PRIMARY KEY ("job","business_date")
);

-- CreateTable
CREATE TABLE "platform"."feed" (
    "position" BIGSERIAL NOT NULL,
    "event_id" UUID NOT NULL,

    CONSTRAINT "feed_pkey" PRIMARY KEY ("position")
);

-- CreateTable
CREATE TABLE "reporting"."figure" (
    "subject" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "metric" TEXT NOT NULL,
    "merchant_id" UUID,
    "store_id" UUID,
    "value" BIGINT NOT NULL,

    CONSTRAINT "figure_pkey" PRIMARY KEY ("subject","date","metric")
);

-- CreateTable
CREATE TABLE "reporting"."platform_day" (
    "date" TEXT NOT NULL,
    "figures" JSONB NOT NULL,

    CONSTRAINT "platform_day_pkey" PRIMARY KEY ("date")
);

-- CreateTable
CREATE TABLE "review"."hold" (
    "item_id" UUID NOT NULL,
    "reviewer_id" UUID NOT NULL,
    "until" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "hold_pkey" PRIMARY KEY ("item_id")
);

-- CreateTable
CREATE TABLE "store"."store" (
    "id" UUID NOT NULL,
    "owner_id" UUID,
    "status" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "city" TEXT NOT NULL,
    "lat" DOUBLE PRECISION NOT NULL,
    "lng" DOUBLE PRECISION NOT NULL,
    "coordinate_system" TEXT NOT NULL,
    "licence_number" TEXT NOT NULL,
    "licence_photo_id" UUID,
    "identity" TEXT NOT NULL,
    "category" TEXT NOT NULL,
    "phone" TEXT,
    "phone_extension" TEXT,
    "opening_hours" TEXT,
    "photo_ids" UUID[],
    "pending_change" JSONB,
    "rejection_reason" TEXT,
    "rejection_note" TEXT,
    "suspension_note" TEXT,
    "clerk_ids" UUID[],
    "field_rep_id" UUID,
    "first_task_completed_at" TIMESTAMPTZ(3),
    "waiting_since" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "store_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "store"."binding_request" (
    "id" UUID NOT NULL,
    "store_id" UUID NOT NULL,
    "store_name" TEXT NOT NULL,
    "merchant_id" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "evidence_text" TEXT NOT NULL,
    "evidence_image_ids" UUID[],
    "rejection_reason" TEXT,
    "rejection_note" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "binding_request_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "store"."transfer" (
    "id" UUID NOT NULL,
    "store_id" UUID NOT NULL,
    "store_name" TEXT NOT NULL,
    "from_id" UUID NOT NULL,
    "to_id" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "due_at" TIMESTAMPTZ(3),
    "remind_at" TIMESTAMPTZ(3),
    "rejection_reason" TEXT,
    "rejection_note" TEXT,
    "waiting_since" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "transfer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "store"."field_rep" (
    "id" UUID NOT NULL,
    "area_codes" TEXT[],
    "cities" TEXT[],

    CONSTRAINT "field_rep_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "task"."offer" (
    "id" UUID NOT NULL,
    "merchant_id" UUID NOT NULL,
    "store_id" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "slots" INTEGER NOT NULL,
    "taken" INTEGER NOT NULL,
    "returned" INTEGER NOT NULL,
    "title" TEXT NOT NULL,
    "brief" TEXT NOT NULL,
    "perk" TEXT NOT NULL,
    "platform" TEXT NOT NULL,
    "content_type" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "reward" BIGINT NOT NULL,
    "fee" BIGINT NOT NULL,
    "min_followers" INTEGER NOT NULL,
    "claim_by" TIMESTAMPTZ(3) NOT NULL,
    "days_to_visit" INTEGER NOT NULL,
    "days_to_publish" INTEGER NOT NULL,
    "days_to_keep" INTEGER NOT NULL,
    "selection" TEXT NOT NULL,
    "draft_review" BOOLEAN NOT NULL,
    "store_name" TEXT NOT NULL,
    "category" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "city" TEXT NOT NULL,
    "lat" DOUBLE PRECISION NOT NULL,
    "lng" DOUBLE PRECISION NOT NULL,
    "coordinate_system" TEXT NOT NULL,
    "position" DOUBLE PRECISION[],
    "photo_ids" UUID[],
    "opened_at" TIMESTAMPTZ(3) NOT NULL,
    "search_keys" INTEGER[],

    CONSTRAINT "offer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "task"."task" (
    "id" UUID NOT NULL,
    "offer_id" UUID NOT NULL,
    "merchant_id" UUID NOT NULL,
    "store_id" UUID NOT NULL,
    "influencer_id" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "status_since" TIMESTAMPTZ(3) NOT NULL,
    "terms" JSONB NOT NULL,
    "currency" TEXT NOT NULL,
    "reward" BIGINT NOT NULL,
    "fee" BIGINT NOT NULL,
    "due_at" TIMESTAMPTZ(3),
    "remind_at" TIMESTAMPTZ(3),
    "running" BOOLEAN NOT NULL,
    "claimed_at" TIMESTAMPTZ(3),
    "check_in_code" TEXT,
    "booked_for" TIMESTAMPTZ(3),
    "visit" JSONB,
    "draft" JSONB,
    "content" JSONB,
    "post_key" TEXT,
    "pasted_key" TEXT,
    "link_check" JSONB,
    "link_check_at" TIMESTAMPTZ(3),
    "change_requests" INTEGER NOT NULL,
    "review" JSONB,
    "dispute" JSONB,
    "end_note" TEXT,
    "rating_of_influencer" JSONB,
    "rating_of_merchant" JSONB,
    "results" JSONB,
    "takedown" JSONB,
    "queue" TEXT,
    "waiting_since" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "task_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "task"."standing" (
    "id" UUID NOT NULL,
    "credit" INTEGER NOT NULL,
    "running_tasks" INTEGER NOT NULL,
    "completed_tasks" INTEGER NOT NULL,
    "ratings" INTEGER NOT NULL,
    "rating_total" INTEGER NOT NULL,
    "recovers_at" TIMESTAMPTZ(3),

    CONSTRAINT "standing_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "task"."credit_change" (
    "id" UUID NOT NULL,
    "influencer_id" UUID NOT NULL,
    "reason" TEXT NOT NULL,
    "points" INTEGER NOT NULL,
    "credit_after" INTEGER NOT NULL,
    "task_id" UUID,
    "reverses_id" UUID,
    "note" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "credit_change_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "task"."invitation" (
    "id" UUID NOT NULL,
    "offer_id" UUID NOT NULL,
    "merchant_id" UUID NOT NULL,
    "influencer_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "invitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "task"."block" (
    "merchant_id" UUID NOT NULL,
    "influencer_id" UUID NOT NULL,

    CONSTRAINT "block_pkey" PRIMARY KEY ("merchant_id","influencer_id")
);

-- CreateTable
CREATE TABLE "wallet"."balance" (
    "id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "owner_id" UUID NOT NULL,
    "owner_role" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,

    CONSTRAINT "balance_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "wallet"."posting" (
    "id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "order_id" UUID,
    "task_id" UUID,
    "source_id" UUID,
    "posted_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "posting_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "wallet"."entry" (
    "id" BIGSERIAL NOT NULL,
    "posting_id" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "balance_after" BIGINT,
    "posted_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "entry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "wallet"."top_up" (
    "id" UUID NOT NULL,
    "merchant_id" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "provider" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "refunded" BIGINT NOT NULL,
    "charged_back" BIGINT NOT NULL,
    "checkout_reference" TEXT,
    "reference" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "poll_at" TIMESTAMPTZ(3),
    "paid_at" TIMESTAMPTZ(3),

    CONSTRAINT "top_up_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "wallet"."incident" (
    "id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "provider" TEXT NOT NULL,
    "top_up_id" UUID,
    "detail" TEXT NOT NULL,
    "note" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "incident_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "wallet"."payee" (
    "id" UUID NOT NULL,
    "details" TEXT NOT NULL,

    CONSTRAINT "payee_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "wallet"."withdrawal" (
    "id" UUID NOT NULL,
    "account_id" UUID NOT NULL,
    "role" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "method" TEXT NOT NULL,
    "payee" TEXT NOT NULL,
    "batch_id" UUID,
    "note" TEXT,
    "check_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "paid_at" TIMESTAMPTZ(3),

    CONSTRAINT "withdrawal_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "wallet"."voucher" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "account_id" UUID NOT NULL,
    "role" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "reference" TEXT,
    "memo" TEXT NOT NULL,
    "requester_id" UUID NOT NULL,
    "decider_id" UUID,
    "note" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "voucher_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "wallet"."statement" (
    "account" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "through" TEXT NOT NULL,
    "opening" BIGINT NOT NULL,
    "credits" BIGINT NOT NULL,
    "debits" BIGINT NOT NULL,

    CONSTRAINT "statement_pkey" PRIMARY KEY ("account","month")
);

-- CreateTable
CREATE TABLE "wallet"."reconciliation" (
    "business_date" TEXT NOT NULL,
    "discrepancies" JSONB NOT NULL,
    "checked_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "reconciliation_pkey" PRIMARY KEY ("business_date")
);

-- CreateIndex
CREATE UNIQUE INDEX "account_phone_key" ON "account"."account"("phone");

-- CreateIndex
CREATE UNIQUE INDEX "account_email_key" ON "account"."account"("email");

-- CreateIndex
CREATE INDEX "session_account_id_idx" ON "account"."session"("account_id");

-- CreateIndex
CREATE INDEX "session_expires_at_idx" ON "account"."session"("expires_at");

-- CreateIndex
CREATE INDEX "phone_verification_last_used_at_idx" ON "account"."phone_verification"("last_used_at");

-- CreateIndex
CREATE INDEX "channel_account_id_id_idx" ON "account"."channel"("account_id", "id");

-- CreateIndex
CREATE INDEX "channel_platform_approved_followers_idx" ON "account"."channel"("platform", "approved_followers");

-- CreateIndex
CREATE INDEX "channel_waiting_since_id_idx" ON "account"."channel"("waiting_since", "id") WHERE ("waiting_since" IS NOT NULL);

-- CreateIndex
CREATE INDEX "channel_link_check_at_idx" ON "account"."channel"("link_check_at") WHERE ("link_check_at" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "channel_profile" ON "account"."channel"("platform", "link_kind", "link_target") WHERE (status = 'in_review'::text) OR (approved_followers IS NOT NULL);

-- CreateIndex
CREATE INDEX "image_owner_id_idx" ON "media"."image"("owner_id");

-- CreateIndex
CREATE INDEX "notification_account_id_party_id_idx" ON "notification"."notification"("account_id", "party", "id");

-- CreateIndex
CREATE INDEX "notification_unread" ON "notification"."notification"("account_id", "party") WHERE ("read_at" IS NULL);

-- CreateIndex
CREATE INDEX "notification_sms_due_at_idx" ON "notification"."notification"("sms_due_at") WHERE ("sms_due_at" IS NOT NULL);

-- CreateIndex
CREATE INDEX "notification_created_at_idx" ON "notification"."notification"("created_at");

-- CreateIndex
CREATE INDEX "order_merchant_id_id_idx" ON "order"."order"("merchant_id", "id");

-- CreateIndex
CREATE INDEX "order_store_id_id_idx" ON "order"."order"("store_id", "id");

-- CreateIndex
CREATE INDEX "order_status_id_idx" ON "order"."order"("status", "id");

-- CreateIndex
CREATE INDEX "order_due" ON "order"."order"("claim_by") WHERE (status = ANY (ARRAY['in_review'::text, 'open'::text]));

-- CreateIndex
CREATE INDEX "order_remind_at_idx" ON "order"."order"("remind_at") WHERE ("remind_at" IS NOT NULL);

-- CreateIndex
CREATE INDEX "order_waiting" ON "order"."order"("paid_at", "id") WHERE ("status" = 'in_review');

-- CreateIndex
CREATE UNIQUE INDEX "deployment_sole_key" ON "platform"."deployment"("sole");

-- CreateIndex
CREATE INDEX "event_subject_id_id_idx" ON "platform"."event"("subject_id", "id");

-- CreateIndex
CREATE INDEX "event_with_note" ON "platform"."event"("id") WHERE ("note" IS NOT NULL);

-- CreateIndex
CREATE INDEX "inbox_pending" ON "platform"."inbox"("queue", "due_at") WHERE ("status" = 'pending');

-- CreateIndex
CREATE INDEX "inbox_dead" ON "platform"."inbox"("event_id") WHERE ("status" = 'dead');

-- CreateIndex
CREATE INDEX "idempotency_key_created_at_idx" ON "platform"."idempotency_key"("created_at");

-- CreateIndex
CREATE INDEX "nightly_run_business_date_job_idx" ON "platform"."nightly_run"("business_date", "job");

-- CreateIndex
CREATE INDEX "figure_merchant_id_date_idx" ON "reporting"."figure"("merchant_id", "date");

-- CreateIndex
CREATE INDEX "figure_date_idx" ON "reporting"."figure"("date");

-- CreateIndex
CREATE INDEX "store_owner_id_id_idx" ON "store"."store"("owner_id", "id");

-- CreateIndex
CREATE INDEX "store_clerk_ids_idx" ON "store"."store" USING GIN ("clerk_ids");

-- CreateIndex
CREATE INDEX "store_status_id_idx" ON "store"."store"("status", "id");

-- CreateIndex
CREATE INDEX "store_first_task_completed_at_idx" ON "store"."store"("first_task_completed_at");

-- CreateIndex
CREATE INDEX "store_waiting_since_id_idx" ON "store"."store"("waiting_since", "id") WHERE ("waiting_since" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "store_identity" ON "store"."store"("identity") WHERE (status <> ALL (ARRAY['closed'::text, 'rejected'::text]));

-- CreateIndex
CREATE INDEX "binding_request_merchant_id_id_idx" ON "store"."binding_request"("merchant_id", "id");

-- CreateIndex
CREATE INDEX "binding_request_status_created_at_id_idx" ON "store"."binding_request"("status", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "binding_one_winner" ON "store"."binding_request"("store_id") WHERE ("status" = 'approved');

-- CreateIndex
CREATE UNIQUE INDEX "binding_one_at_a_time" ON "store"."binding_request"("store_id", "merchant_id") WHERE ("status" = 'in_review');

-- CreateIndex
CREATE INDEX "transfer_from_id_id_idx" ON "store"."transfer"("from_id", "id");

-- CreateIndex
CREATE INDEX "transfer_to_id_id_idx" ON "store"."transfer"("to_id", "id");

-- CreateIndex
CREATE INDEX "transfer_status_id_idx" ON "store"."transfer"("status", "id");

-- CreateIndex
CREATE UNIQUE INDEX "transfer_one_at_a_time" ON "store"."transfer"("store_id") WHERE (status = ANY (ARRAY['offered'::text, 'in_review'::text]));

-- CreateIndex
CREATE INDEX "offer_store_id_idx" ON "task"."offer"("store_id");

-- CreateIndex
CREATE INDEX "offer_by_recency" ON "task"."offer"("opened_at", "id") WHERE ("status" = 'open');

-- CreateIndex
CREATE INDEX "offer_by_reward" ON "task"."offer"("reward", "id") WHERE ("status" = 'open');

-- CreateIndex
CREATE INDEX "task_store_id_check_in_code_idx" ON "task"."task"("store_id", "check_in_code");

-- CreateIndex
CREATE INDEX "task_influencer_id_id_idx" ON "task"."task"("influencer_id", "id");

-- CreateIndex
CREATE INDEX "task_merchant_id_id_idx" ON "task"."task"("merchant_id", "id");

-- CreateIndex
CREATE INDEX "task_offer_id_id_idx" ON "task"."task"("offer_id", "id");

-- CreateIndex
CREATE INDEX "task_status_id_idx" ON "task"."task"("status", "id");

-- CreateIndex
CREATE INDEX "task_rating_merchant" ON "task"."task"("merchant_id") WHERE (rating_of_merchant IS NOT NULL);

-- CreateIndex
CREATE INDEX "task_due_at_idx" ON "task"."task"("due_at") WHERE ("due_at" IS NOT NULL);

-- CreateIndex
CREATE INDEX "task_remind_at_idx" ON "task"."task"("remind_at") WHERE ("remind_at" IS NOT NULL);

-- CreateIndex
CREATE INDEX "task_queue_waiting_since_id_idx" ON "task"."task"("queue", "waiting_since", "id") WHERE ("queue" IS NOT NULL);

-- CreateIndex
CREATE INDEX "task_link_check_at_idx" ON "task"."task"("link_check_at") WHERE ("link_check_at" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "task_offer_id_influencer_id_key" ON "task"."task"("offer_id", "influencer_id");

-- CreateIndex
CREATE UNIQUE INDEX "task_post_key_key" ON "task"."task"("post_key") WHERE ("post_key" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "task_pasted_key_key" ON "task"."task"("pasted_key") WHERE ("pasted_key" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "task_live_check_in_code" ON "task"."task"("merchant_id", "check_in_code") WHERE ("status" = 'claimed');

-- CreateIndex
CREATE INDEX "standing_recovers_at_idx" ON "task"."standing"("recovers_at") WHERE ("recovers_at" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "credit_change_reverses_id_key" ON "task"."credit_change"("reverses_id");

-- CreateIndex
CREATE INDEX "credit_change_influencer_id_id_idx" ON "task"."credit_change"("influencer_id", "id");

-- CreateIndex
CREATE INDEX "invitation_influencer_id_id_idx" ON "task"."invitation"("influencer_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "invitation_offer_id_influencer_id_key" ON "task"."invitation"("offer_id", "influencer_id");

-- CreateIndex
CREATE INDEX "block_influencer_id_idx" ON "task"."block"("influencer_id");

-- CreateIndex
CREATE INDEX "balance_in_use" ON "wallet"."balance"("owner_id", "owner_role") WHERE (amount > 0);

-- CreateIndex
CREATE UNIQUE INDEX "posting_key_key" ON "wallet"."posting"("key");

-- CreateIndex
CREATE INDEX "posting_source_id_idx" ON "wallet"."posting"("source_id") WHERE ("source_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "entry_posting_id_idx" ON "wallet"."entry"("posting_id");

-- CreateIndex
CREATE INDEX "entry_posted_at_idx" ON "wallet"."entry"("posted_at");

-- CreateIndex
CREATE INDEX "entry_account_id_idx" ON "wallet"."entry"("account", "id");

-- CreateIndex
CREATE INDEX "top_up_merchant_id_id_idx" ON "wallet"."top_up"("merchant_id", "id");

-- CreateIndex
CREATE INDEX "top_up_created_at_idx" ON "wallet"."top_up"("created_at");

-- CreateIndex
CREATE INDEX "top_up_paid_at_idx" ON "wallet"."top_up"("paid_at");

-- CreateIndex
CREATE INDEX "top_up_poll_at_idx" ON "wallet"."top_up"("poll_at") WHERE ("poll_at" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "incident_key_key" ON "wallet"."incident"("key");

-- CreateIndex
CREATE INDEX "incident_status_id_idx" ON "wallet"."incident"("status", "id");

-- CreateIndex
CREATE INDEX "withdrawal_account_id_id_idx" ON "wallet"."withdrawal"("account_id", "id");

-- CreateIndex
CREATE INDEX "withdrawal_status_id_idx" ON "wallet"."withdrawal"("status", "id");

-- CreateIndex
CREATE INDEX "withdrawal_batch_id_idx" ON "wallet"."withdrawal"("batch_id") WHERE ("batch_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "withdrawal_paid_at_idx" ON "wallet"."withdrawal"("paid_at");

-- CreateIndex
CREATE INDEX "withdrawal_check_at_idx" ON "wallet"."withdrawal"("check_at") WHERE ("check_at" IS NOT NULL);

-- CreateIndex
CREATE INDEX "voucher_kind_status_id_idx" ON "wallet"."voucher"("kind", "status", "id");

-- CreateIndex
CREATE UNIQUE INDEX "voucher_reference" ON "wallet"."voucher"("reference") WHERE (status <> 'rejected'::text);

-- AddForeignKey
ALTER TABLE "platform"."inbox" ADD CONSTRAINT "inbox_event_id_fkey" FOREIGN KEY ("event_id") REFERENCES "platform"."event"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "wallet"."entry" ADD CONSTRAINT "entry_posting_id_fkey" FOREIGN KEY ("posting_id") REFERENCES "wallet"."posting"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
