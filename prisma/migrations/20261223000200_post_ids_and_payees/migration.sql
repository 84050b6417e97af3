-- Posts that had several ids get one, by the rules of `canonicalTarget`.
CREATE TEMPORARY TABLE respelled AS
SELECT id, new_target, 'sha256:' || translate(encode(sha256(convert_to(
  concat_ws(':', platform, kind, new_target), 'UTF8'
)), 'base64'), '+/=', '-_') AS new_key
FROM task.task,
  jsonb_to_record(content -> 'link') AS link (platform TEXT, kind TEXT, target TEXT),
  rtrim(split_part(target, ':', 1), '=') AS account,
  LATERAL (SELECT CASE
    WHEN (platform, kind) = ('instagram', 'post')
      THEN left(CASE WHEN length(target) >= 33 THEN left(target, -28) ELSE target END, 11)
    WHEN (platform, kind) = ('wechat_article', 'post') AND target ~ '^[^:=]+=*:'
      THEN rpad(account, (length(account) + 3) / 4 * 4, '=') || substring(target FROM ':.*')
    WHEN (platform, kind) = ('weibo', 'short')
      THEN regexp_replace(target, '^[^/]+(?=/\d+:\w+$)', 'weibo.com')
  END AS new_target) AS today
WHERE new_target <> target;

UPDATE task.task SET
  content = jsonb_set(content, '{link,target}', to_jsonb(new_target)),
  room_key = CASE WHEN room_key IS NOT NULL THEN new_key END
FROM respelled WHERE respelled.id = task.id;

-- Of the tasks that now have one post, it goes to one that is paid, else to one that is approved, else to the first.
CREATE TEMPORARY TABLE claimant AS
SELECT id, new_key, first_value(id) OVER (
  PARTITION BY new_key
  ORDER BY status = 'completed' DESC, status = 'approved' DESC, content ->> 'submittedAt' NULLS FIRST, id
) AS holder_id
FROM (
  SELECT id, new_key FROM respelled
  UNION SELECT id, post_key FROM task.task
  WHERE post_key IN (SELECT new_key FROM respelled) AND id NOT IN (SELECT id FROM respelled)
) AS keyed JOIN task.task USING (id)
WHERE post_key IS NOT NULL;

-- The others are duplicates, as if a short link had led to a post that is taken. One that is approved goes back to review.
UPDATE task.task SET
  post_key = NULL,
  pasted_key = nullif(pasted_key, post_key),
  awaited_task_id = holder_id,
  link_check = jsonb_build_object(
    'flag', 'duplicate',
    'pastedUrl', coalesce(link_check ->> 'pastedUrl', content #>> '{link,url}', ''),
    'leadsTo', content #>> '{link,url}',
    'attempts', 0,
    'dueAt', NULL
  ),
  link_check_at = NULL,
  status = CASE status WHEN 'approved' THEN 'submitted' ELSE status END,
  queue = CASE status WHEN 'approved' THEN 'tasks' ELSE queue END,
  waiting_since = CASE status WHEN 'approved' THEN status_since ELSE waiting_since END
FROM claimant WHERE claimant.id = task.id AND holder_id <> task.id;

UPDATE task.task SET post_key = new_key FROM claimant WHERE claimant.id = task.id AND holder_id = task.id;

DROP TABLE respelled, claimant;

-- Payees are sealed, so the application mends each as it opens it. A job then gives it a new fingerprint.
UPDATE wallet.payee SET fingerprint = NULL WHERE fingerprint IS NOT NULL;
