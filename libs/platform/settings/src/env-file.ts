import { parse } from 'dotenv';
import { existsSync, readFileSync } from 'node:fs';
import { StartFailure } from './start-failure';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Windows tools write UTF-16 and byte-order marks, and a mark would hide the first setting. */
export function decodeText(bytes: Buffer, path: string): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below, as for UTF-16 without a mark.
  }
  throw new StartFailure(`${path} is in an unknown encoding. Save it as UTF-8.`);
}

function readEnvFile(path: string): Environment {
  const text = decodeText(readFileSync(path), path);
  // The parser would take the rest for a comment, and a password would silently lose its end.
  const [, cutShort] = /^\s*(?:export\s+)?(\w+)\s*=[ \t]*[^\s"'`#]+#/m.exec(text) ?? [];
  if (cutShort)
    throw new StartFailure(`${cutShort} in ${path} has a # in it. Put its value in quotes.`);
  return parse(text);
}

/** The environment, over the settings of a `.env` file if there is one. */
export const withEnvFile = (environment: Environment, path = '.env'): Environment =>
  existsSync(path) ? { ...readEnvFile(path), ...environment } : environment;
