-- Accounts

ALTER TABLE account.account ADD COLUMN suspended_at TIMESTAMPTZ(3), ADD COLUMN former_ids UUID[] DEFAULT '{}';
ALTER TABLE account.account ALTER COLUMN former_ids DROP DEFAULT;
CREATE INDEX account_former_ids_idx ON account.account USING GIN (former_ids);

UPDATE account.account SET suspended_at = coalesce(
  (SELECT max(occurred_at) FROM platform.event WHERE subject_id = account.id AND type = 'account.suspended'), now()
) WHERE status = 'suspended';

CREATE TABLE account.former_identity (
  fingerprint TEXT NOT NULL,
  account_id UUID NOT NULL,
  keep_until TIMESTAMPTZ(3) NOT NULL,
  CONSTRAINT former_identity_pkey PRIMARY KEY (fingerprint, account_id)
);
CREATE INDEX former_identity_keep_until_idx ON account.former_identity (keep_until);

ALTER TABLE media.image ADD COLUMN digest TEXT;

-- Offers, blocks and credit

ALTER TABLE task.offer ADD COLUMN former_venues JSONB;
CREATE INDEX offer_merchant_id_idx ON task.offer (merchant_id);

ALTER TABLE task.block ADD COLUMN keep_until TIMESTAMPTZ(3);

ALTER TABLE task.credit_change ADD COLUMN rule_points INTEGER;
UPDATE task.credit_change SET rule_points = points;
ALTER TABLE task.credit_change ALTER COLUMN rule_points SET NOT NULL;

ALTER TABLE task.standing
  ADD COLUMN changed_at TIMESTAMPTZ(3),
  ADD COLUMN lost_at TIMESTAMPTZ(3),
  ADD COLUMN inherited_from UUID[] DEFAULT '{}',
  ADD COLUMN closed BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE task.standing ALTER COLUMN inherited_from DROP DEFAULT, ALTER COLUMN closed DROP DEFAULT;

UPDATE task.standing SET
  (changed_at, lost_at) = (
    SELECT max(created_at), max(created_at) FILTER (WHERE points < 0)
    FROM task.credit_change WHERE influencer_id = standing.id
  ),
  closed = EXISTS (SELECT FROM account.account WHERE id = standing.id AND status = 'deleted');

-- Tasks

ALTER TABLE task.task
  ADD COLUMN channel JSONB,
  ADD COLUMN profile_key TEXT,
  ADD COLUMN claim_by TIMESTAMPTZ(3),
  ADD COLUMN suspended TEXT[] DEFAULT '{}',
  ADD COLUMN pause JSONB,
  ADD COLUMN excuse TEXT,
  ADD COLUMN room_key TEXT,
  ADD COLUMN stream JSONB,
  ADD COLUMN awaited_task_id UUID,
  ADD COLUMN post_wait TEXT,
  ADD COLUMN is_awaited BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN erase_at TIMESTAMPTZ(3);
ALTER TABLE task.task ALTER COLUMN suspended DROP DEFAULT;

-- A task gets its channel where the influencer had exactly one approved on that platform when it began.
UPDATE task.task SET channel = sole.channel, profile_key = sole.profile_key
FROM (
  SELECT task.id, min(concat_ws(':', channel.platform, link_kind, link_target)) AS profile_key,
    jsonb_agg(jsonb_build_object(
      'id', channel.id, 'profileUrl', profile_url, 'followers', coalesce(approved_followers, followers), 'revoked', NULL
    )) -> 0 AS channel
  FROM task.task JOIN account.channel ON account_id = influencer_id AND channel.platform = terms ->> 'platform'
  WHERE (
    SELECT type FROM platform.event
    WHERE subject_id = channel.id AND type IN ('channel.approved', 'channel.removed') AND occurred_at <= task.created_at
    ORDER BY id DESC LIMIT 1
  ) = 'channel.approved'
  GROUP BY task.id HAVING count(*) = 1
) AS sole WHERE sole.id = task.id;

-- A task that will never be paid uses up no post.
UPDATE task.task SET post_key = NULL, pasted_key = NULL
WHERE status IN ('declined', 'abandoned', 'expired', 'cancelled', 'failed') AND post_key IS NOT NULL;

-- A live stream is known by its room and its start, and no longer by the hour in which that lies.
UPDATE task.task SET
  post_key = NULL,
  pasted_key = NULL,
  room_key = 'sha256:' || translate(encode(sha256(convert_to(
    concat_ws(':', content #>> '{link,platform}', content #>> '{link,kind}', content #>> '{link,target}'), 'UTF8'
  )), 'base64'), '+/=', '-_'),
  stream = jsonb_build_object(
    'startedAt', content #> '{live,startedAt}', 'screenshotKey', content #> '{live,screenshotId}', 'screenshotUsedBefore', false
  )
WHERE post_key IS NOT NULL AND content #>> '{live,startedAt}' IS NOT NULL AND content #>> '{link,kind}' <> 'post';

-- No application outlasts its offer.
UPDATE task.task SET
  claim_by = offer.claim_by,
  due_at = least(due_at, offer.claim_by),
  remind_at = remind_at - (due_at - least(due_at, offer.claim_by))
FROM task.offer WHERE offer.id = offer_id AND task.status = 'applied';

CREATE INDEX task_offer_id_profile_key_idx ON task.task (offer_id, profile_key);
CREATE INDEX task_room_key_idx ON task.task (room_key) WHERE (room_key IS NOT NULL);
CREATE INDEX task_awaited_task_id_idx ON task.task (awaited_task_id) WHERE (awaited_task_id IS NOT NULL);
CREATE INDEX task_erase_at_idx ON task.task (erase_at) WHERE (erase_at IS NOT NULL);

-- Deliveries

UPDATE platform.inbox SET subscriber = 'task.penalise-takedown'
FROM platform.event
WHERE id = event_id AND type = 'task.takedown_confirmed' AND subscriber = 'task.update-standing' AND status <> 'handled';

-- The new subscribers hear what they missed. They excuse the tasks that a closure or suspension has hit, give
-- back the credit that those cost, and stop the orders, transfers and deadlines of whoever is suspended now.
INSERT INTO platform.inbox (event_id, subscriber, queue)
SELECT event.id, subscriber, 'events-' || split_part(subscriber, '.', 1)
FROM platform.event JOIN (VALUES
  ('store.closed', 'task.excuse'),
  ('store.suspended', 'task.excuse'),
  ('store.transferred', 'task.excuse'),
  ('order.closed', 'task.excuse'),
  ('account.suspended', 'task.excuse'),
  ('account.suspended', 'task.follow-suspension'),
  ('account.suspended', 'order.follow-merchant'),
  ('account.suspended', 'store.call-off-transfers')
) AS missed (type, subscriber) USING (type)
WHERE CASE type
  WHEN 'order.closed' THEN payload ->> 'cause' = 'staff'
  WHEN 'account.suspended' THEN EXISTS (SELECT FROM account.account WHERE id = subject_id AND suspended_at = occurred_at)
  ELSE true
END AND NOT EXISTS (SELECT FROM platform.outbox WHERE event_id = event.id);
