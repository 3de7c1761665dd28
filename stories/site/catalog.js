// Reads the story files, which are in Component Story Format.
import storyFiles from 'virtual:stories';

/** The sections that lead the sidebar. The others follow by name. */
const FIRST_SECTIONS = ['Start', 'Examples', 'Shapes'];

const words = (exportName) => exportName.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z\d])(?=[A-Z][a-z])/g, ' ');
const sentence = (text) =>
  (text[0] + text.slice(1).toLowerCase()).replace(/\b(css|svg|html|\dd)\b/gi, (word) => word.toUpperCase());
const slug = (text) => text.toLowerCase().replace(/[^a-z\d]+/g, '-');

function readStory(meta, exportName, exported) {
  const story = typeof exported === 'function' ? { ...exported, render: exported } : exported;
  const described = (source, key) => source.parameters?.docs?.description?.[key];
  return {
    id: `${slug(meta.title)}--${slug(words(exportName))}`,
    title: meta.title,
    name: story.name ?? sentence(words(exportName)),
    description: described(story, 'story') ?? described(meta, 'component'),
    component: story.component ?? meta.component,
    render: story.render ?? meta.render,
    play: story.play ?? meta.play,
    args: { ...meta.args, ...story.args },
    argTypes: { ...meta.argTypes, ...story.argTypes },
    parameters: { ...meta.parameters, ...story.parameters },
    loaders: [meta.loaders ?? [], story.loaders ?? []].flat(),
    decorators: [story.decorators ?? [], meta.decorators ?? []].flat(),
  };
}

/** A file that does not load is listed as a story that fails, so that the others still show. */
async function readFile([file, load]) {
  try {
    const { default: meta, ...stories } = await load();
    return Object.entries(stories).map((story) => readStory(meta, ...story));
  } catch (error) {
    return [readStory({ title: `Broken/${file}` }, 'Error', () => Promise.reject(error))];
  }
}

function rank({ title }) {
  const index = FIRST_SECTIONS.indexOf(title.split('/')[0]);
  return index < 0 ? FIRST_SECTIONS.length : index;
}

const order = ({ parameters }) => parameters.order ?? Number.MAX_SAFE_INTEGER;

export const STORIES = (await Promise.all(Object.entries(storyFiles).map(readFile)))
  .flat()
  .sort((a, b) => rank(a) - rank(b) || a.title.localeCompare(b.title) || order(a) - order(b));
