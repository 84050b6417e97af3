CREATE TABLE "account"."member" (
    "merchant_id" UUID NOT NULL,
    "account_id" UUID NOT NULL,
    "role" TEXT NOT NULL,
    "added_at" TIMESTAMPTZ(3) NOT NULL,
    "barred_until" TIMESTAMPTZ(3),

    CONSTRAINT "member_pkey" PRIMARY KEY ("merchant_id","account_id"),
    CONSTRAINT "member_is_not_the_owner" CHECK ("account_id" <> "merchant_id")
);

CREATE INDEX "member_account_id_idx" ON "account"."member"("account_id");

ALTER TABLE "notification"."notification" ADD COLUMN "merchant_id" UUID;
