import { createHandler } from '../handler';

export const reqHandler = createHandler((engine, request) => engine.handle(request));
