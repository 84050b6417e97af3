CREATE TABLE task.merchant_rating (
  id UUID NOT NULL,
  count INTEGER NOT NULL,
  total INTEGER NOT NULL,
  CONSTRAINT merchant_rating_pkey PRIMARY KEY (id)
);

INSERT INTO task.merchant_rating (id, count, total)
SELECT merchant_id, count(*), sum((rating_of_merchant ->> 'stars')::int)
FROM task.task WHERE rating_of_merchant IS NOT NULL GROUP BY merchant_id;

DROP INDEX task.task_rating_merchant;
