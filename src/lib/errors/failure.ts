/**
 * Makes the error for a misuse. Its code is stable and has a row in docs/errors.md. Write
 * `ngDevMode && '…'` for the message, and a production build keeps only the code.
 */
export function failure(number: number, message?: unknown): Error & { readonly code: string } {
  const code = `TRV${String(number).padStart(3, '0')}`;
  return Object.assign(new Error(message ? `${code}: ${message}` : code), { code });
}
