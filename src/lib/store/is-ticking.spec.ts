import { ApplicationRef, effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { isTicking } from './is-ticking';

describe('isTicking', () => {
  it('is true during change detection alone. If this fails, Angular has renamed its field', () => {
    const application = TestBed.inject(ApplicationRef);
    const seen = [isTicking(application)];
    TestBed.runInInjectionContext(() => effect(() => seen.push(isTicking(application))));
    application.tick();
    expect([...seen, isTicking(application)]).toEqual([false, true, false]);
  });
});
