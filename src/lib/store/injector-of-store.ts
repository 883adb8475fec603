import { Injector } from '@angular/core';

/** For functions such as `TraverseTo`, which are given only the store. A server has many stores. */
export const injectorOfStore = /* @__PURE__ */ new WeakMap<object, Injector>();
