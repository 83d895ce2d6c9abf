import Module from 'node:module';

/** Shows `see` each function that a CommonJS module exports as itself. `own` reads it without running a getter. */
export function onLoad(see: (own: (name: string) => unknown) => void): void {
  const loader = Module as unknown as { _load(...args: unknown[]): unknown };
  const load = loader._load.bind(loader);
  loader._load = (...args) => {
    const loaded = load(...args);
    if (typeof loaded === 'function') see((name) => Object.getOwnPropertyDescriptor(loaded, name)?.value);
    return loaded;
  };
}
