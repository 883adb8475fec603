let isIgnored: Promise<boolean> | undefined;

/** Skips a spec where the cache answers an XHR in spite of `Cache-Control: no-cache`, as WebKit's does. */
export async function needsXhrReload() {
  if (await (isIgnored ??= probe())) pending('This browser cannot reload by XHR.');
}

/** Uses nothing of the library, so that no fault of ours can skip a spec. */
async function probe() {
  const url = `/caching-backend/${crypto.randomUUID()}`;
  const answers = new Set<string>();
  for (let count = 0; count < 4; count++) answers.add(await reload(url));
  return answers.size < 4;
}

function reload(url: string) {
  return new Promise<string>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('GET', url);
    request.setRequestHeader('Cache-Control', 'no-cache');
    request.onload = () => resolve(request.responseText);
    request.onerror = reject;
    request.send();
  });
}
