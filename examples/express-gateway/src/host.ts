import { contextOf } from '@sluice/adapter-node-http';
import { permitAll, rolesAllowed } from '@sluice/auth';
import { Principal } from '@sluice/core';
import { guard } from '@sluice/hosts/express';
import express, { type Express } from 'express';

const notes: { text: string; by: string }[] = [];

/** An ordinary Express app. Its guards say who may call, and its handlers only ask who has. */
export const host: Express = express();

host.use(express.json());
host.get('/health', guard(permitAll), (_request, response) => void response.json({ up: true }));
host.get('/notes', (_request, response) => void response.json(notes));
host.post('/notes', (request, response) => {
  const text: unknown = request.body?.text;
  if (typeof text !== 'string') return void response.status(400).json({ error: 'Send { "text": "…" }.' });
  const note = { text, by: contextOf(request).require(Principal).name };
  notes.push(note);
  response.status(201).json(note);
});

const admin = express.Router();
admin.use(guard(rolesAllowed('admin')));
admin.get('/stats', (_request, response) => void response.json({ notes: notes.length }));
admin.delete('/notes', (_request, response) => {
  notes.length = 0;
  response.status(204).end();
});
host.use('/admin', admin);
