import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Command, InvalidArgumentError } from 'commander';
import sirv from 'sirv';
import { CONTENT_POLICY } from '../content-policy';
import { print, UsageError } from '../io';
import { APP_FOLDER } from '../paths';

/** The browser keeps projects by address, so the port must be the same on every start. */
const PORT = 4717;
const HOST = '127.0.0.1';

function portNumber(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65535)
    throw new InvalidArgumentError('Expected a number from 0 to 65535.');
  return Number(value);
}

export function register(program: Command): void {
  program
    .option('--port <number>', 'the port to serve on; 0 takes any free one', portNumber, PORT)
    .option('--no-open', 'do not open a browser')
    .allowExcessArguments()
    .action(async ({ port, open }: { port: number; open: boolean }) => {
      if (program.args.length > 0)
        throw new UsageError(`espalier: unknown command '${program.args[0]}'; see espalier --help`);
      const address = await serve(port);
      await print(`Espalier is at ${address}\n`);
      if (open) openBrowser(address);
    });
}

async function serve(port: number): Promise<string> {
  if (!existsSync(APP_FOLDER)) throw new UsageError('espalier: the app is not built; run npm run build');
  // Files are listed once, at the start, so no request can name one outside the app.
  const files = sirv(APP_FOLDER, {
    etag: true,
    setHeaders: (response) =>
      response
        .setHeader('Cache-Control', 'no-cache')
        .setHeader('X-Content-Type-Options', 'nosniff')
        .setHeader('Content-Security-Policy', `${CONTENT_POLICY}; frame-ancestors 'none'`),
  });
  const server = createServer(files).listen(port, HOST);
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'it is in use, perhaps by another Espalier' : error.message;
    throw new UsageError(`espalier: cannot serve on port ${port}: ${reason}. Choose another with --port.`);
  });
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}

/** Opens the browser. Without a desktop this does nothing, and the printed address serves. */
function openBrowser(address: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
