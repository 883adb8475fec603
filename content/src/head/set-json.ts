interface ScriptPolicy {
  createScript(text: string): string;
}

interface TrustedTypesHost {
  readonly trustedTypes?: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy };
}

/** A document allows one policy of a name, so it is kept. Null where there can be none. */
let policy: ScriptPolicy | null | undefined;

/** Fills a `<script>` that holds data. Trusted Types guard its text too, although it never runs. */
export function setJson(script: Element, json: string): void {
  if (policy === undefined) policy = createPolicy();
  if (policy) script.textContent = policy.createScript(json);
  else script.appendChild(script.ownerDocument.createTextNode(json));
}

function createPolicy(): ScriptPolicy | null {
  const { trustedTypes } = globalThis as TrustedTypesHost;
  try {
    return trustedTypes?.createPolicy('ngrx-traverser', { createScript: (text) => text }) ?? null;
  } catch {
    // The page does not allow this name. A text node still works, and the browser reports it.
    return null;
  }
}
