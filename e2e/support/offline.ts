// Each of these runs in the page, under Playwright or WebDriver, and sees nothing else of this file.

/** Whether the service worker controls the page, and has all the files that it fetches ahead. */
export async function isInstalled(): Promise<boolean> {
  if (!navigator.serviceWorker.controller) return false;
  const { assetGroups } = await (await fetch('/ngsw.json')).json();
  const urls: string[] = assetGroups[0].urls;
  return (await Promise.all(urls.map((url) => caches.match(url)))).every(Boolean);
}

/** The keys of the contexts in IndexedDB. */
export function storedKeys(): Promise<string[]> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open('ngrx-traverser:/');
    // The application has not made it yet, and must be the one that does.
    opening.onupgradeneeded = () => opening.transaction?.abort();
    opening.onerror = () => resolve([]);
    opening.onsuccess = () => {
      const reading = opening.result.transaction('contexts').objectStore('contexts').getAllKeys();
      reading.onsuccess = () => resolve((reading.result as string[][]).map(([key]) => key));
      reading.onerror = () => reject(reading.error);
      opening.result.close();
    };
  });
}
