// The baseline: Express parses the request and answers with the body that it was last given.
import express from 'express';

let answer = { status: 200, body: {} };

express()
  .set('etag', false)
  .use(express.json({ limit: '1mb' }))
  .get('/readyz', (_request, response) => response.end())
  .put('/answer', (request, response) => {
    answer = request.body as typeof answer;
    response.end();
  })
  .post('/api/influencer/v1/offers/:id/claim', (_request, response) =>
    response.status(answer.status).json(answer.body),
  )
  .get('/api/influencer/v1/offers', (request, response) =>
    response.status(request.query.lat ? answer.status : 400).json(answer.body),
  )
  .listen(Number(process.env.PORT), '127.0.0.1');
