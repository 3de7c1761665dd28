import type { SceneNode } from '../src/scene/node.js';
import { Animator } from './animation/animator.js';
import type { ShapeKeyframes } from './animation/keyframes.js';
import { BINDING, Binding } from './binding.js';
import type { Declaration } from './declaration.js';

/** Lets the classes load where there is no DOM, as on a server. */
const BaseElement = (globalThis.HTMLElement ?? class {}) as typeof HTMLElement;

/** An element that stands for a node of the scene. It has no shadow root and no layout box. */
export abstract class SceneElement extends BaseElement {
  /** @internal */
  static declaration: Declaration;

  static get observedAttributes(): string[] {
    return this.declaration.observedAttributes;
  }

  /** @internal Each subclass calls this once, from a static block. */
  static declare<Node extends SceneNode>(declaration: Declaration<Node>): void {
    this.declaration = declaration;
    declaration.defineProperties(this.prototype);
  }

  /** @internal */
  readonly [BINDING]: Binding;

  constructor() {
    super();
    const { declaration } = new.target;
    this[BINDING] = new Binding(this, declaration);
    declaration.adoptEarlyProperties(this);
  }

  /** Animates the element's own properties. That overrides what is drawn and picked, but not what they read. */
  override animate(keyframes: ShapeKeyframes, options?: number | KeyframeAnimationOptions): Animation {
    return (this[BINDING].animator ??= new Animator(this[BINDING])).animate(keyframes, options);
  }

  connectedCallback(): void {
    this[BINDING].connect();
  }

  disconnectedCallback(): void {
    this[BINDING].disconnect();
    // Later, so that an element that is only being moved keeps what it has.
    if (this.releaseGpu) queueMicrotask(() => this.isConnected || this.releaseGpu!());
  }

  /** @internal Frees what the element holds on the GPU. Drawing makes it again. */
  releaseGpu?(): void;

  attributeChangedCallback(name: string, oldText: string | null, text: string | null): void {
    this[BINDING].declaration.attributeChanged(this, name, oldText, text);
  }

  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    this[BINDING].declaration.attributeRemoved(this, name);
  }
}
