import { createServer } from 'node:http';
import { SALE } from './workload.mjs';

const body = JSON.stringify(SALE);
const headers = { 'content-type': 'application/json', 'content-length': body.length };

export const listen = () =>
  createServer((request, response) => {
    request.resume().on('end', () => response.writeHead(200, headers).end(body));
  }).listen(0, '127.0.0.1');
