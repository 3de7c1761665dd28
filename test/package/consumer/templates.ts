// The types that the template checkers of Vue and Svelte look up.
import 'shape-canvas/svelte';
import 'shape-canvas/vue';
import type { SvelteHTMLElements } from 'svelte/elements';
import type { GlobalComponents } from 'vue';

type VueRect = InstanceType<GlobalComponents['shape-rect']>['$props'];
type SvelteRect = SvelteHTMLElements['shape-rect'];

export const inVue: VueRect = { key: 1, strokeWidth: 2, onShapeMove: ({ detail }) => detail.x };
export const inSvelte: SvelteRect = { 'stroke-width': 2, 'onshape-move': ({ detail }) => detail.x };

// @ts-expect-error An array is no length.
export const mistypedInVue: VueRect = { width: [1] };
// @ts-expect-error An array is no length.
export const mistypedInSvelte: SvelteRect = { width: [1] };
