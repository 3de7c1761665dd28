import { nothing, render } from 'lit';

/** One showing of a story, in an element of its own. */
export class StoryPlayer {
  element = Object.assign(document.createElement('div'), { id: 'story' });
  #context;
  #isStopped = false;

  constructor(story) {
    this.story = story;
    this.#context = { ...story, loaded: {}, canvasElement: this.element };
  }

  async start() {
    const { loaders, play, args } = this.story;
    const results = await Promise.all(loaders.map((load) => load(this.#context)));
    Object.assign(this.#context.loaded, ...results);
    await this.show(args);
    if (!this.#isStopped) await play?.(this.#context);
  }

  async show(args) {
    const context = Object.assign(this.#context, { args });
    const decorated = this.story.decorators.reduce(
      (inner, decorate) => () => decorate(inner, context),
      () => this.story.render(args, context),
    );
    const content = await decorated();
    if (!this.#isStopped) render(content, this.element);
  }

  /** The first element of the kind that the story is about, also inside the story's own component. */
  get subject() {
    const tag = this.story.component ?? 'shape-canvas';
    const { element } = this;
    return element.querySelector(tag) ?? element.firstElementChild?.shadowRoot?.querySelector(tag);
  }

  stop() {
    this.#isStopped = true;
    render(nothing, this.element);
    this.element.remove();
  }
}
