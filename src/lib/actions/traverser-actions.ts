import {
  AddOrUpdateTraverserResources,
  CleanTraverserResources,
  LoadResource,
  ResetTraverser,
  Resolve,
  ResolveMany,
  UpdateTraverserResource,
} from './cache-actions';
import { TraverserEvent } from './event-actions';
import { ResolveContext, Traverse, TraverseAndNavigate } from './navigation-actions';
import { EmptyTile, LoadTile, UpdateTile } from './tile-actions';
import { DismissFailedWrites, WriteRequest, WriteResult } from './write-actions';

export {
  ContextFound,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  NavigationStart,
  ViewChosen,
} from './event-actions';
export { Types } from './types';
export {
  CallService,
  CallServiceFailure,
  CallServiceSuccess,
  CreateResource,
  CreateResourceFailure,
  CreateResourceSuccess,
  DeleteResource,
  DeleteResourceFailure,
  DeleteResourceSuccess,
  DismissFailedWrites,
  MoveResource,
  MoveResourceFailure,
  MoveResourceSuccess,
  SaveResource,
  SaveResourceFailure,
  SaveResourceSuccess,
  UploadFile,
  UploadFileFailure,
  UploadFileSuccess,
} from './write-actions';
export {
  AddOrUpdateTraverserResources,
  CleanTraverserResources,
  EmptyTile,
  LoadResource,
  LoadTile,
  ResetTraverser,
  Resolve,
  ResolveContext,
  ResolveMany,
  Traverse,
  TraverseAndNavigate,
  UpdateTile,
  UpdateTraverserResource,
};

/** Any public action. */
export type Actions =
  | AddOrUpdateTraverserResources
  | CleanTraverserResources
  | DismissFailedWrites
  | EmptyTile
  | LoadResource
  | LoadTile
  | ResetTraverser
  | Resolve
  | ResolveContext
  | ResolveMany
  | Traverse
  | TraverseAndNavigate
  | TraverserEvent
  | UpdateTile
  | UpdateTraverserResource
  | WriteRequest
  | WriteResult;
