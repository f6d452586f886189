import { expect, test } from 'vitest';
import { Project } from '../test/support/project.js';
import { sendJson, serveFolder } from '../test/support/servers.js';

const answer = { 200: { description: 'OK' } };
const description = {
  openapi: '3.0.3',
  info: { title: 'Tea API', version: '1' },
  paths: {
    '/teas/{id}': {
      get: {
        summary: 'Find a tea',
        parameters: [
          { name: 'id', in: 'path', required: true, schema: { type: 'string' } },
          { name: 'size', in: 'query', schema: { type: 'string', enum: ['small', 'large'] } },
        ],
        responses: answer,
      },
    },
    '/orders': {
      post: {
        summary: 'Order tea',
        requestBody: { content: { 'application/json': { schema: { type: 'object' } } } },
        responses: answer,
      },
    },
  },
};

test('a suite with only YAML pages drives Swagger UI', async () => {
  const server = await serveFolder('node_modules/swagger-ui-dist', {
    '/swagger-initializer.js': (_, response) =>
      response.end(
        `SwaggerUIBundle({ url: '/openapi.json', dom_id: '#swagger-ui', validatorUrl: null });`,
      ),
    '/openapi.json': (_, response) => sendJson(response, description),
    '/teas/sencha': ({ query }, response) =>
      sendJson(response, { name: 'Sencha', size: query.get('size') }),
    '/orders': ({ body }, response) => sendJson(response, { ordered: JSON.parse(body).tea }, 201),
  });
  const project = new Project().copy('test/projects/swagger-ui');
  const { status, output } = await project.cli('run', '--base-url', server.url);
  expect(status, output).toBe(0);
  expect(output).toContain('3 passed');
  expect(server.requests.map(({ url }) => url)).toContain('/teas/sencha?size=large');
});
