import { contextOf } from '@sluice/adapter-fetch';
import { permitAll, rolesAllowed } from '@sluice/auth';
import { Principal } from '@sluice/core';
import { guard } from '@sluice/hosts/hono';
import { Hono } from 'hono';

const notes: { text: string; by: string }[] = [];

/** An ordinary Hono app. Its guards say who may call, and its handlers only ask who has. */
export const host: Hono = new Hono();

host.get('/health', guard(permitAll), (c) => c.json({ up: true }));
host.get('/notes', (c) => c.json(notes));
host.use('/admin/*', guard(rolesAllowed('admin')));
host.get('/admin/stats', (c) => c.json({ notes: notes.length }));
host.post('/notes', async (c) => {
  const text: unknown = (await c.req.json().catch(() => undefined))?.text;
  if (typeof text !== 'string') return c.json({ error: 'Send { "text": "…" }.' }, 400);
  const note = { text, by: contextOf(c.req.raw).require(Principal).name };
  notes.push(note);
  return c.json(note, 201);
});
