// Gives a scanned app `ran()`. It writes to a file, for a scan with --as drops what the app prints.
const { appendFileSync } = require('node:fs');

globalThis.ran = () => appendFileSync(process.env.RAN_FILE, `${new Error('A handler ran.').stack}\n`);
