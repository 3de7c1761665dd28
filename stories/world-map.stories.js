import { geoArea, geoGraticule10, geoNaturalEarth1, geoPath } from 'd3-geo';
import { html } from 'lit';
import { feature, neighbors } from 'topojson-client';
import 'shape-canvas';

export default { title: 'Examples/World map', component: 'shape-canvas' };

const VIEW = { width: 900, height: 480 };
const EARTH_RADIUS_KM = 6371;
const FLIGHT_MS = 500;
const LAND_COLORS = [
  'light-dark(#f3e3bd, #3f4a63)',
  'light-dark(#cfe3bf, #34566a)',
  'light-dark(#f4cdb9, #564a6b)',
  'light-dark(#d9d3ec, #3a5c5a)',
  'light-dark(#bfdfd7, #5f4f5c)',
  'light-dark(#efd0d8, #4b5878)',
];

const projection = geoNaturalEarth1().fitExtent(
  [
    [10, 10],
    [VIEW.width - 10, VIEW.height - 10],
  ],
  { type: 'Sphere' },
);
const pathOf = geoPath(projection);

/** Natural Earth's countries, from the world-atlas package. Each gets a colour that no neighbour has. */
async function loadCountries() {
  const response = await fetch(new URL('../node_modules/world-atlas/countries-50m.json', import.meta.url));
  const atlas = await response.json();
  const colors = [];
  neighbors(atlas.objects.countries.geometries).forEach((others, index) => {
    const free = LAND_COLORS.filter((color) => others.every((other) => colors[other] !== color));
    colors[index] = free[index % free.length] ?? LAND_COLORS[0];
  });
  const countries = feature(atlas, atlas.objects.countries).features.map((shape, index) => ({
    name: shape.properties.name,
    squareKm: geoArea(shape) * EARTH_RADIUS_KM ** 2,
    d: pathOf(shape),
    color: colors[index],
  }));
  return { countries };
}

/** Outlines the country under the pointer, and names it. The canvas says so again when the map moves beneath. */
function showCountry({ currentTarget: canvas, target }) {
  const { country } = target;
  canvas.querySelector('.hovered').d = country ? target.path : null;
  const area = country?.squareKm.toLocaleString('en', { maximumSignificantDigits: 2 });
  canvas.querySelector('output').textContent = country
    ? `${country.name} · about ${area} km²`
    : 'Point at a country';
}

/** Glides to the camera that `zoomToFit` would jump to, unless the user takes over. */
function flyTo(canvas, subject) {
  const from = canvas.camera;
  canvas.zoomToFit(subject, { padding: subject ? 50 : 10 });
  const to = canvas.camera;
  if (matchMedia('(prefers-reduced-motion)').matches) return;

  const start = performance.now();
  let shown = (canvas.camera = from);
  const step = () => {
    if (canvas.camera.x !== shown.x || canvas.camera.zoom !== shown.zoom) return;
    const time = Math.min((performance.now() - start) / FLIGHT_MS, 1);
    const eased = time * time * (3 - 2 * time);
    const mix = (first, last) => first + (last - first) * eased;
    // Mixing the view's width, and not the zoom, keeps the destination from swinging out of sight.
    shown = canvas.camera = {
      x: mix(from.x, to.x),
      y: mix(from.y, to.y),
      zoom: 1 / mix(1 / from.zoom, 1 / to.zoom),
    };
    if (time < 1) requestAnimationFrame(step);
  };
  requestAnimationFrame(step);
}

const countryShape = (country) => html`
  <shape-path
    .country=${country}
    .d=${country.d}
    fill=${country.color}
    vector-effect="non-scaling-stroke"
  ></shape-path>
`;

const CHIP =
  'position: absolute; bottom: 12px; padding: 6px 12px; border: 0; border-radius: 8px; font: inherit; color: inherit;' +
  'background: light-dark(#fffd, #14161cdd); box-shadow: 0 1px 4px #0003';

export const WorldMap = {
  args: { panZoom: 'drag wheel pinch keys' },
  argTypes: {
    panZoom: { control: 'select', options: ['drag wheel pinch keys', 'drag ctrl-wheel pinch keys'] },
  },
  loaders: [loadCountries],
  render: ({ panZoom }, { loaded }) => html`
    <shape-canvas
      viewBox="0 0 ${VIEW.width} ${VIEW.height}"
      width=${VIEW.width}
      pan-zoom=${panZoom}
      min-zoom="0.8"
      max-zoom="200"
      cursor="grab"
      role="application"
      aria-label="A map of the world. The arrow keys pan, and plus and minus zoom."
      @pointerover=${showCountry}
      @pointerleave=${showCountry}
      @click=${({ currentTarget, target }) => target.country && flyTo(currentTarget, target)}
    >
      <shape-path d=${pathOf({ type: 'Sphere' })} fill="light-dark(#d3e6f3, #1a2333)"></shape-path>
      <shape-path
        d=${pathOf(geoGraticule10())}
        fill="none"
        stroke="light-dark(#fff8, #ffffff10)"
        vector-effect="non-scaling-stroke"
        pointer-events="none"
      ></shape-path>
      <shape-group
        stroke="light-dark(#8a93a3, #141a26)"
        stroke-width="0.6"
        stroke-linejoin="round"
        cursor="pointer"
      >
        ${loaded.countries.map(countryShape)}
      </shape-group>
      <shape-path
        class="hovered"
        color="light-dark(#d9480f, #ffd43b)"
        fill="currentColor"
        fill-opacity="0.3"
        stroke="currentColor"
        stroke-width="1.5"
        stroke-linejoin="round"
        vector-effect="non-scaling-stroke"
        pointer-events="none"
      ></shape-path>
      <output slot="overlay" style="${CHIP}; left: 12px; pointer-events: none">Point at a country</output>
      <button
        slot="overlay"
        style="${CHIP}; right: 12px; cursor: pointer"
        @click=${({ target }) => flyTo(target.parentElement)}
      >
        Whole world
      </button>
    </shape-canvas>
  `,
};
