CREATE SCHEMA IF NOT EXISTS "billing";

CREATE TABLE "billing"."billing_profile" (
    "id" UUID NOT NULL,
    "buyer" JSONB NOT NULL,

    CONSTRAINT "billing_profile_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "billing"."invoice" (
    "id" UUID NOT NULL,
    "merchant_id" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "buyer" JSONB,
    "remark" TEXT,
    "number" TEXT,
    "file_id" UUID,
    "note" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "issued_at" TIMESTAMPTZ(3),

    CONSTRAINT "invoice_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "invoice_above_zero" CHECK ("amount" > 0)
);

CREATE UNIQUE INDEX "invoice_number" ON "billing"."invoice"("number") WHERE ("status" = 'issued');

CREATE INDEX "invoice_merchant_id_id_idx" ON "billing"."invoice"("merchant_id", "id");

CREATE INDEX "invoice_status_id_idx" ON "billing"."invoice"("status", "id");
