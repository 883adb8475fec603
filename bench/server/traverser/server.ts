import { renderRequest } from 'ngrx-traverser/server';
import { createHandler } from '../handler';

export const reqHandler = createHandler(renderRequest);
