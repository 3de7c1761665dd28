// What elements are still waiting for, such as images and fonts, so that `whenDrawn` can wait too.
import type { SceneNode } from '../src/scene/node.js';

const loads = new Map<Promise<unknown>, SceneNode>();

/** The promise should settle after the node has been given the result. */
export function trackLoad(node: SceneNode, load: Promise<unknown>): void {
  const settled: Promise<unknown> = Promise.allSettled([load]).then(() => loads.delete(settled));
  loads.set(settled, node);
}

export function loadsIn(scene: SceneNode): Promise<unknown>[] {
  return [...loads].filter(([, node]) => node.root === scene).map(([load]) => load);
}
