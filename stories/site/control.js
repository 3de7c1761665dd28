// Chooses and draws the input for one value.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { Color } from 'shape-canvas/geometry';

const isColor = (value) => typeof value === 'string' && CSS.supports('color', value);
const STORYBOOK_KINDS = { range: 'number', radio: 'select', 'inline-radio': 'select', object: 'text' };

/** From a story's `argTypes` entry if it has one, else from the manifest's attribute and the first value. */
export function describeControl({ argType = {}, attribute, value }) {
  const types = attribute?.type.text.split(' | ') ?? [];
  const keywords = types.filter((type) => type.startsWith("'")).map((type) => type.slice(1, -1));
  const given = typeof argType.control === 'string' ? { type: argType.control } : (argType.control ?? {});
  let kind = 'text';
  if (argType.options) kind = 'select';
  else if (typeof value === 'boolean' || types[0] === 'boolean') kind = 'boolean';
  else if (types.includes('Color') || isColor(value)) kind = 'color';
  else if (typeof value === 'number') kind = 'number';
  return {
    ...(kind === 'number' && rangeAround(value, attribute)),
    ...given,
    kind: STORYBOOK_KINDS[given.type] ?? given.type ?? kind,
    options: argType.options ?? keywords,
    description: argType.description ?? attribute?.description,
    placeholder: attribute?.default,
  };
}

function rangeAround(value, { description = '' } = {}) {
  if (/from 0 to 1|as a fraction/.test(description)) return { min: 0, max: 1, step: 0.01 };
  if (/degrees/.test(description)) return { min: -360, max: 360, step: 1 };
  const reach = Math.abs(value) * 3 || 100;
  return { min: value < 0 ? -reach : 0, max: reach, step: Number.isInteger(value) ? 1 : 0.01 };
}

/** A colour input takes only `#rrggbb`. */
function hexOf(text) {
  try {
    const { red, green, blue } = Color.parse(text);
    const digits = (share) =>
      Math.round(share * 255)
        .toString(16)
        .padStart(2, '0');
    return `#${[red, green, blue].map(digits).join('')}`;
  } catch {
    return '#808080';
  }
}

const textInput = ({ options, placeholder = '' }, name, value, change) => html`
  <input
    aria-label=${name}
    list="${name}-options"
    placeholder=${placeholder}
    spellcheck="false"
    .value=${live(String(value ?? ''))}
    @input=${({ target }) => change(target.value)}
  />
  <datalist id="${name}-options">
    ${options.map((option) => html`<option value=${option}></option>`)}
  </datalist>
`;

const INPUTS = {
  text: textInput,
  boolean: (_control, name, value, change) =>
    html`<input
      type="checkbox"
      aria-label=${name}
      .checked=${live(!!value)}
      @change=${({ target }) => change(target.checked)}
    />`,
  color: (control, name, value, change) =>
    html`<input
        type="color"
        aria-label="Pick ${name}"
        .value=${hexOf(value)}
        @input=${({ target }) => change(target.value)}
      />${textInput(control, name, value, change)}`,
  number: ({ min, max, step }, name, value, change) =>
    html`<input
        type="range"
        aria-label=${name}
        min=${min ?? nothing}
        max=${max ?? nothing}
        step=${step ?? nothing}
        .value=${live(String(value))}
        @input=${({ target }) => change(target.valueAsNumber)}
      /><output>${value}</output>`,
  select: ({ options }, name, value, change) =>
    html`<select aria-label=${name} @change=${({ target }) => change(options[target.selectedIndex])}>
      ${options.map((option) => html`<option .selected=${live(option === value)}>${option}</option>`)}
    </select>`,
};

export function controlRow(control, name, value, change) {
  const input = INPUTS[control.kind] ?? textInput;
  const description = control.description?.replaceAll('`', '') ?? '';
  return html`
    <code>${name}</code>
    <span class="input">${input(control, name, value, change)}</span>
    <span class="muted description" title=${description}>${description}</span>
  `;
}
