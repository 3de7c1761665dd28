const PREFIX = '/second-copy';

/** Serves the checkout again under `/second-copy/`, where the browser takes each module for another one. */
export function secondCopy(context, next) {
  if (context.url.startsWith(`${PREFIX}/`)) context.url = context.url.slice(PREFIX.length);
  return next();
}
