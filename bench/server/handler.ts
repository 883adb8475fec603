import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  createWebRequestFromNodeRequest,
  NodeRequestHandlerFunction,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';

/** The same bare HTTP handler for both sides. */
export function createHandler(
  render: (engine: AngularNodeAppEngine, request: Request) => Promise<Response | null>,
): NodeRequestHandlerFunction {
  const engine = new AngularNodeAppEngine({ allowedHosts: ['127.0.0.1'] });
  return createNodeRequestHandler(async (request, response) => {
    const page = await render(engine, createWebRequestFromNodeRequest(request));
    await writeResponseToNodeResponse(page ?? new Response(null, { status: 404 }), response);
  });
}
