import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from './build.mjs';

/**
 * Builds one of the applications in `bench/size`.
 *
 * @param {string} name
 * @param {Record<string, string>} [constants] see `build`
 * @returns {{ gzip: number, sources: Map<string, number> }} its size, and the bytes that each
 *   source file has in it before compression
 */
export function measureBundle(name, constants) {
  const script = join(build(`size/${name}`, constants), 'main.js');
  const code = readFileSync(script, 'utf8');
  const sources = new Map();
  let last;
  eachMapping(new TraceMap(readFileSync(`${script}.map`, 'utf8')), (next) => {
    if (last?.source && last.generatedLine === next.generatedLine) {
      const bytes = next.generatedColumn - last.generatedColumn;
      sources.set(last.source, (sources.get(last.source) ?? 0) + bytes);
    }
    last = next;
  });
  return { gzip: gzipSync(code, { level: 9 }).length, sources };
}
