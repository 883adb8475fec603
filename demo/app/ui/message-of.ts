/** What to tell a person of a failed request, given the body of its answer. */
export function messageOf(body: unknown): string {
  const { message } = Object(body instanceof Error ? undefined : body) as { message?: string };
  return message ?? 'The server cannot be reached. Try again.';
}
