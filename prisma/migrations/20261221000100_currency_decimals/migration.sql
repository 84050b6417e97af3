-- The next start fills these in: 0.1.0 took the decimals from Node.js, which SQL cannot ask.
ALTER TABLE "platform"."deployment"
  ADD COLUMN "decimals" INTEGER,
  ADD COLUMN "decimals_assumed" BOOLEAN NOT NULL DEFAULT false;
