-- Proof of a channel. A challenge waits in review beside the channel that has the profile.
ALTER TABLE account.channel
  ADD COLUMN ownership_proven BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN is_challenge BOOLEAN NOT NULL DEFAULT false;
DROP INDEX account.channel_profile;
CREATE UNIQUE INDEX channel_profile ON account.channel (platform, link_kind, link_target)
  WHERE (status = 'in_review' AND NOT is_challenge) OR approved_followers IS NOT NULL;

-- Who gave each member of staff their access, as far as the events tell.
ALTER TABLE account.account ADD COLUMN granted_by UUID[] DEFAULT '{}', ADD COLUMN granted_at TIMESTAMPTZ(3);
ALTER TABLE account.account ALTER COLUMN granted_by DROP DEFAULT;
UPDATE account.account SET granted_by = given.admins, granted_at = given.latest
FROM (
  SELECT subject_id, array_agg(DISTINCT actor_id) AS admins, max(occurred_at) AS latest FROM platform.event
  WHERE type IN ('account.registered', 'account.roles_changed', 'account.password_changed')
    AND actor_party = 'staff' AND actor_id <> subject_id
  GROUP BY subject_id
) AS given
WHERE id = given.subject_id;

-- Visits and content
ALTER TABLE "order"."order" ADD COLUMN check_in_by_code_only BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE task.offer ADD COLUMN check_in_by_code_only BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE task.task ADD COLUMN store_report JSONB;
CREATE INDEX task_disputes_of_influencer ON task.task (influencer_id) WHERE dispute IS NOT NULL;
CREATE INDEX task_disputes_of_merchant ON task.task (merchant_id) WHERE dispute IS NOT NULL;
CREATE TABLE task.screenshot (
  digest TEXT NOT NULL,
  task_id UUID NOT NULL,
  CONSTRAINT screenshot_pkey PRIMARY KEY (digest)
);

-- Of one merchant's ratings of an influencer, that of the newest task counts.
CREATE TABLE task.counted_rating (
  influencer_id UUID NOT NULL,
  merchant_id UUID NOT NULL,
  task_id UUID NOT NULL,
  stars INTEGER NOT NULL,
  CONSTRAINT counted_rating_pkey PRIMARY KEY (influencer_id, merchant_id)
);
INSERT INTO task.counted_rating
SELECT DISTINCT ON (influencer_id, merchant_id) influencer_id, merchant_id, id, (rating_of_influencer ->> 'stars')::int
FROM task.task WHERE rating_of_influencer IS NOT NULL ORDER BY influencer_id, merchant_id, id DESC;
UPDATE task.standing SET ratings = counted.count, rating_total = counted.total
FROM (SELECT influencer_id, count(*), sum(stars) AS total FROM task.counted_rating GROUP BY influencer_id) AS counted
WHERE id = counted.influencer_id;
UPDATE platform.inbox SET subscriber = 'task.count-rating'
FROM platform.event WHERE event.id = event_id AND type = 'task.rated' AND subscriber = 'task.update-standing';

-- Payees and withdrawals
ALTER TABLE wallet.payee ADD COLUMN fingerprint TEXT, ADD COLUMN changed_at TIMESTAMPTZ(3);
CREATE INDEX payee_fingerprint_idx ON wallet.payee (fingerprint);
UPDATE wallet.payee SET changed_at = (
  SELECT max(occurred_at) FROM platform.event WHERE subject_id = payee.id AND type = 'payee.changed'
);
ALTER TABLE wallet.withdrawal ADD COLUMN proposer_id UUID;
