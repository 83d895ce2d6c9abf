// What the contenders of the rows on bodies share: their data, their requests and the answers that they must give.

import { createCipheriv } from 'node:crypto';
import { z } from 'zod';
import { BROWSER } from '../workload.mjs';

const linesOf = (count) =>
  Array.from({ length: count }, (_, line) => ({
    line,
    sku: `book-${1000 + line}`,
    title: `A history of the locks and weirs, part ${line}`,
    price: 5 + (line % 40) / 4,
    tags: ['paper', 'new'],
  }));

const line = z.object({
  line: z.number().int(),
  sku: z.string(),
  title: z.string().max(200),
  price: z.number().positive(),
  tags: z.array(z.string()),
});
export const Order = z.object({ lines: z.array(line) });

/** 5 MB as JSON. */
export const catalogue = () => ({ lines: linesOf(41_500) });

export const SALE = { sku: 'book-1000', quantity: 2, price: 12.5 };
export const LISTENERS = 500;

/** As even as a photograph's bytes, and the same in every run. */
const noise = (length) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length));

const BOUNDARY = '----WebKitFormBoundary7MA4YWxkTrZu0gW';

export function upload() {
  const photo = noise(900_000);
  const head = (parameters) => `--${BOUNDARY}\r\nContent-Disposition: form-data; ${parameters}\r\n`;
  const start = `${head('name="title"')}\r\nA weir\r\n${head('name="photo"; filename="weir.jpg"')}Content-Type: image/jpeg\r\n\r\n`;
  return {
    method: 'POST',
    path: '/photos',
    headers: { 'content-type': `multipart/form-data; boundary=${BOUNDARY}` },
    body: Buffer.concat([Buffer.from(start), photo, Buffer.from(`\r\n--${BOUNDARY}--\r\n`)]),
    connections: 16,
    status: 200,
    answer: { title: 'A weir', name: 'weir.jpg', size: photo.length },
  };
}

const order = (lines) => ({
  method: 'POST',
  path: '/orders',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ lines }),
});

/** 100 kB. */
export const goodOrder = () => ({ ...order(linesOf(860)), status: 200, answer: { count: 860 } });
export const badOrder = () => ({ ...order([{ ...linesOf(1)[0], price: -1 }]), status: 400 });

export const download = () => ({ path: '/catalogue', headers: {}, connections: 4, status: 200, answer: catalogue() });

export const publish = { method: 'POST', path: '/sales', headers: {}, connections: 1, status: 204 };

/** What Traefik asks. */
export const question = (uri, key) => ({
  path: '/',
  headers: {
    ...BROWSER,
    'x-api-key': key,
    'x-forwarded-method': 'GET',
    'x-forwarded-uri': uri,
    'x-forwarded-host': 'shop.test',
    'x-forwarded-proto': 'https',
    'x-forwarded-for': '192.0.2.1',
  },
});
