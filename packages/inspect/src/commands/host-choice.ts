// Which host a command looks at. Every rule about --host-routes, --no-guards and the export `host` is here.

import type { App } from '@sluice/core';
import { fileWithGuards } from '@sluice/testing';
import { Failure } from '../base/failure.js';
import { pathOf, shortPath } from '../base/files.js';
import type { HostListing } from '../hosts/listing.js';
import { exportedHost, isModule, loadHost } from '../hosts/load.js';
import { type CrashReport, type Input, valuesOf } from './command.js';

interface Needs {
  /** The result is trusted without being read, so guards out of sight stop the command. */
  readonly isVerdict?: boolean;
  /** The command reads an OpenAPI document itself, beside the host's module. */
  readonly readsDocument?: boolean;
}

/** The host that --host-routes names, or else one with guards that APP exports. */
export async function hostFor(
  app: App,
  input: Input,
  { ifStuck }: CrashReport,
  needs: Needs = {},
): Promise<HostListing | undefined> {
  const files = valuesOf(input, 'host-routes');
  const module = files.find(isModule);
  ifStuck(`The host in ${module ?? input.file} did not get ready`);
  const host = await (module === undefined ? withoutModule(app, input, files[0], needs) : loadHost(module, app));
  ifStuck('The audit did not finish');
  return host;
}

async function withoutModule(
  app: App,
  { file, flags }: Input,
  document: string | undefined,
  { isVerdict, readsDocument }: Needs,
): Promise<HostListing | undefined> {
  const documented = document === undefined || readsDocument ? undefined : await loadHost(document, app);
  if (!app.host || flags['no-guards']) return documented;
  const importer = await fileWithGuards(pathOf(file));
  const exported = await exportedHost(file, app, importer !== undefined);
  if (exported === undefined && importer !== undefined && isVerdict) {
    throw new Failure(
      `${shortPath(importer)} imports guard, and ${file} does not show the guards beside the host's routes. ` +
        "Give --host-routes with the module that exports the host, or --no-guards if this app's host has none.",
    );
  }
  if (exported?.hasGuards && documented !== undefined) {
    throw new Failure(
      `${file} exports a host with guards, which ${document} cannot show. Leave out --host-routes to use that host.`,
    );
  }
  return documented ?? exported?.listing;
}
