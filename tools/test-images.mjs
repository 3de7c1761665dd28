const RED_SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="red"/></svg>';

/** Serves `/test-image.svg`. With `?cors` any origin may read it, `?missing` is gone, and `?stall` never answers. */
export async function testImages(context, next) {
  if (context.path !== '/test-image.svg') return next();
  const { querystring: kind } = context;
  if (kind === 'stall') return new Promise((resolve) => context.res.once('close', resolve));
  if (kind === 'cors') context.set('Access-Control-Allow-Origin', '*');
  context.type = 'image/svg+xml';
  context.body = kind === 'missing' ? '' : RED_SQUARE;
  context.status = kind === 'missing' ? 410 : 200;
}
