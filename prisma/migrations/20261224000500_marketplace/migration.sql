CREATE SCHEMA IF NOT EXISTS "marketplace";

CREATE TABLE "marketplace"."marketplace" (
    "id" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "profile" JSONB NOT NULL,
    "documents" JSONB NOT NULL,
    "rules" JSONB NOT NULL,
    "changed_in" JSONB NOT NULL,

    CONSTRAINT "marketplace_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "marketplace"."setting_change" (
    "id" UUID NOT NULL,
    "setting" TEXT NOT NULL,
    "before" JSONB,
    "after" JSONB,
    "admin_id" UUID NOT NULL,
    "changed_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "setting_change_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "marketplace"."legal_document" (
    "kind" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "published_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "legal_document_pkey" PRIMARY KEY ("kind","version")
);

CREATE TABLE "marketplace"."consent" (
    "account_id" UUID NOT NULL,
    "terms_version" INTEGER NOT NULL,
    "given_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "consent_pkey" PRIMARY KEY ("account_id","terms_version")
);
