// Angular's development server throws on a path such as /caf%E9 before the demo's server sees it,
// and answers 500. Only a builder can add the middleware that handles this error.
const { createBuilder } = require('@angular-devkit/architect');
const { executeDevServerBuilder } = require('@angular/build');

/**
 * @param {unknown} error
 * @param {import('node:http').IncomingMessage} _request
 * @param {import('node:http').ServerResponse} response
 * @param {(error: unknown) => void} next
 */
function refuseUndecodablePath(error, _request, response, next) {
  if (!(error instanceof URIError)) return next(error);
  response
    .writeHead(400, { 'Content-Type': 'text/plain', 'Cache-Control': 'no-cache' })
    .end('The path is not percent-encoded UTF-8.');
}

exports.default = createBuilder((options, context) =>
  executeDevServerBuilder(options, context, { middleware: [refuseUndecodablePath] }),
);
