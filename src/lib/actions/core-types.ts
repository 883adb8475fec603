// The members of `Types` that every application needs. Reading the enum would put all of it in
// the bundle.
import type { Types } from './types';

export const TRAVERSE = '[Traversal] Traverse' as Types.Traverse;
export const TRAVERSE_AND_NAVIGATE =
  '[Traversal] Traverse and navigate' as Types.TraverseAndNavigate;
export const RESOLVE_CONTEXT = '[Traversal] Resolve context' as Types.ResolveContext;
export const NAVIGATION_START = '[Traversal] Navigation start' as Types.NavigationStart;
export const CONTEXT_FOUND = '[Traversal] Context found' as Types.ContextFound;
export const VIEW_CHOSEN = '[Traversal] View chosen' as Types.ViewChosen;
export const NAVIGATION_END = '[Traversal] Navigation end' as Types.NavigationEnd;
export const NAVIGATION_CANCEL = '[Traversal] Navigation cancel' as Types.NavigationCancel;
export const NAVIGATION_ERROR = '[Traversal] Navigation error' as Types.NavigationError;
export const LOAD_RESOURCE = '[Traversal] Load resource' as Types.LoadResource;
export const RESOLVE = '[Traversal] Resolve' as Types.Resolve;
export const RESOLVE_MANY = '[Traversal] Resolve many' as Types.ResolveMany;
export const CLEAN_TRAVERSER_RESOURCES =
  '[Traversal] Clean resources' as Types.CleanTraverserResources;
export const UPDATE_TRAVERSER_RESOURCE =
  '[Traversal] Update resource' as Types.UpdateTraverserResource;
export const ADD_OR_UPDATE_TRAVERSER_RESOURCES =
  '[Traversal] Add or update resources' as Types.AddOrUpdateTraverserResources;
export const RESET_TRAVERSER = '[Traversal] Reset' as Types.ResetTraverser;
export const SAVE_RESOURCE = '[Traversal] Save resource' as Types.SaveResource;
export const CREATE_RESOURCE = '[Traversal] Create resource' as Types.CreateResource;
export const DELETE_RESOURCE = '[Traversal] Delete resource' as Types.DeleteResource;
export const MOVE_RESOURCE = '[Traversal] Move resource' as Types.MoveResource;
export const UPLOAD_FILE = '[Traversal] Upload file' as Types.UploadFile;
export const CALL_SERVICE = '[Traversal] Call service' as Types.CallService;
export const LOAD_TILE = '[Traversal] Load tile' as Types.LoadTile;
export const UPDATE_TILE = '[Traversal] Set tile context' as Types.UpdateTile;
export const EMPTY_TILE = '[Traversal] empty tile' as Types.EmptyTile;
