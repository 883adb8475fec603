import { PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';

export const onServer = { provide: PLATFORM_ID, useValue: 'server' };

/** Ends the application, as closing or reloading its document does. */
export function destroyApp() {
  TestBed.resetTestingModule();
}

/** Lets the browser paint, and with that fire its scroll events. */
export async function frames(count = 3) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** Runs each spec of the suite on Jasmine's clock. */
export function useFakeClock() {
  beforeEach(() => void jasmine.clock().install());
  afterEach(() => jasmine.clock().uninstall());
}

/** Clicks, and tells whether the click was left to the browser, which is then kept from acting. */
export function isLeftToBrowser(element: Element, init: MouseEventInit = {}) {
  let isLeft = false;
  const last = (event: Event) => {
    isLeft = !event.defaultPrevented;
    event.preventDefault();
  };
  window.addEventListener('click', last, { once: true });
  const usual = { bubbles: true, cancelable: true, composed: true };
  element.dispatchEvent(new MouseEvent('click', { ...usual, ...init }));
  return isLeft;
}
