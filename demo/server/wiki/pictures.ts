import { createHash } from 'node:crypto';
import { PICTURE_RULE, type PICTURE_TYPES } from '../../model/wiki';
import { refuse } from '../http-error';
import type { WikiDatabase } from './database';

/** Anyone may log in with a sample account, and must not be able to fill the disk with pictures. */
const MAX_TOTAL_SIZE = 200_000_000;

/** How each format begins, read as Latin-1. */
const SIGNATURES: Record<(typeof PICTURE_TYPES)[number], (start: string) => boolean> = {
  'image/png': (start) => start.startsWith('\x89PNG\r\n\x1a\n'),
  'image/jpeg': (start) => start.startsWith('\xff\xd8\xff'),
  'image/gif': (start) => /^GIF8[79]a/.test(start),
  'image/webp': (start) => /^RIFF.{4}WEBP/s.test(start),
};

/** Keeps the pictures. Their type comes from their bytes, and never from what the client says. */
export class Pictures {
  constructor(private readonly database: WikiDatabase) {}

  /** Gives the picture's id. The same bytes are stored once. */
  add(bytes: Buffer, author: string): string {
    const start = bytes.toString('latin1', 0, 12);
    const [type] =
      Object.entries(SIGNATURES).find(([, fits]) => fits(start)) ?? refuse(415, PICTURE_RULE);
    const id = `${createHash('sha256').update(bytes).digest('hex').slice(0, 32)}.${type.split('/')[1]}`;
    this.database.transaction(() => {
      this.database.run(
        'INSERT INTO pictures VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING',
        id,
        type,
        author,
        bytes,
      );
      const [{ size }] = this.database.rows<{ size: number }>(
        'SELECT sum(length(bytes)) AS size FROM pictures',
      );
      if (size > MAX_TOTAL_SIZE) refuse(507, 'The wiki has no room for more pictures.');
    });
    return id;
  }

  get(id: string): { type: string; bytes: Buffer } | undefined {
    const sql = 'SELECT type, bytes FROM pictures WHERE id = ?';
    const row = this.database.rows<{ type: string; bytes: ArrayBuffer }>(sql, id).at(0);
    return row && { type: row.type, bytes: Buffer.from(row.bytes) };
  }
}
