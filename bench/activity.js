// Counts and times the page's callbacks. It is loaded before any library, so that their own callbacks count too.

const nativeTimeout = setTimeout.bind(window);

export const activity = { callbacks: 0, scriptMs: 0 };

/** Waits without counting as activity. */
export const sleep = (ms) => new Promise((resolve) => nativeTimeout(resolve, ms));

function timed(callback) {
  return (...parameters) => {
    const start = performance.now();
    activity.callbacks++;
    callback(...parameters);
    // Last in the queue, so that the microtasks that the callback left behind are included.
    queueMicrotask(() => (activity.scriptMs += performance.now() - start));
  };
}

for (const name of ['requestAnimationFrame', 'requestIdleCallback', 'setTimeout', 'setInterval']) {
  const schedule = window[name]?.bind(window);
  if (schedule) window[name] = (callback, ...rest) => schedule(timed(callback), ...rest);
}

/** The number of animation frames, timers and GL calls in the next `ms`. GL calls are slower from then on. */
export async function countActivity(ms) {
  const { prototype } = WebGL2RenderingContext;
  let glCalls = 0;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function') continue;
    prototype[name] = function (...parameters) {
      glCalls++;
      return value.apply(this, parameters);
    };
  }
  const callbacksBefore = activity.callbacks;
  await sleep(ms);
  return activity.callbacks - callbacksBefore + glCalls;
}
