import { html } from 'lit';
import 'shape-canvas';

export default { title: 'Examples/Labelled chart', component: 'shape-text' };

const PLOT = { left: 56, top: 92, width: 540, height: 288 };
const DAYS = 365;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const JUNE_SOLSTICE = 171;
const AXIAL_TILT_DEGREES = 23.44;

const CITIES = [
  { name: 'Reykjavík', latitude: 64.1, color: 'light-dark(#3b5bdb, #91a7ff)' },
  { name: 'Paris', latitude: 48.9, color: 'light-dark(#0c8599, #3bc9db)' },
  { name: '東京 Tokyo', latitude: 35.7, color: 'light-dark(#2f9e44, #69db7c)' },
  { name: 'Singapore', latitude: 1.3, color: 'light-dark(#e67700, #ffd43b)' },
  { name: 'Ushuaia', latitude: -54.8, color: 'light-dark(#d6336c, #faa2c1)' },
];

const radians = (degrees) => (degrees * Math.PI) / 180;
const xOf = (day) => PLOT.left + (day / DAYS) * PLOT.width;
const yOf = (hours) => PLOT.top + (1 - hours / 24) * PLOT.height;
const degreesOf = (latitude) => `${Math.abs(Math.round(latitude))}°${latitude < 0 ? 'S' : 'N'}`;

/** How long the centre of the sun is above the horizon, for a circular orbit and no air. */
function daylightHours(latitude, day) {
  const declination = AXIAL_TILT_DEGREES * Math.cos((2 * Math.PI * (day - JUNE_SOLSTICE)) / DAYS);
  return (24 / Math.PI) * Math.acos(-Math.tan(radians(latitude)) * Math.tan(radians(declination)));
}

function curveOf(latitude) {
  const points = Array.from({ length: DAYS + 1 }, (_, day) => [xOf(day), yOf(daylightHours(latitude, day))]);
  return `M${points.join(' ')}`;
}

const gridLine = (hours) => html`
  <shape-line
    x1=${PLOT.left}
    x2=${xOf(DAYS)}
    y1=${yOf(hours) + 0.5}
    y2=${yOf(hours) + 0.5}
    stroke="currentColor"
    stroke-opacity=${hours === 0 ? 0.6 : 0.12}
  ></shape-line>
  <shape-text x=${PLOT.left - 10} y=${yOf(hours)} anchor="east">${hours} h</shape-text>
`;

const monthLabel = (name, index) => html`
  <shape-text x=${xOf(((index + 0.5) * DAYS) / 12)} y=${yOf(0) + 8} anchor="north">${name}</shape-text>
`;

const series = ({ name, latitude, color }) => html`
  <shape-group color=${color} fill="currentColor">
    <shape-path d=${curveOf(latitude)} fill="none" stroke="currentColor" stroke-width="2.5"></shape-path>
    <shape-circle x=${xOf(DAYS)} y=${yOf(daylightHours(latitude, DAYS))} r="3.5"></shape-circle>
    <shape-text
      x=${xOf(DAYS) + 12}
      y=${yOf(daylightHours(latitude, DAYS)) + 4}
      anchor="baseline"
      font-weight="600"
      tab-stops="right:112"
      .text=${`${name}\t${degreesOf(latitude)}`}
    ></shape-text>
  </shape-group>
`;

const alongCurve = ({ latitude, color }, shift, text) => html`
  <shape-text
    text-path=${curveOf(latitude)}
    start-offset="47.3%"
    y=${shift}
    text-align="center"
    font-style="italic"
    letter-spacing="0.4"
    fill=${color}
    >${text}</shape-text
  >
`;

export const HoursOfDaylight = {
  args: { title: 'The farther from the equator, the wilder the year', fontSize: 12 },
  render: ({ title, fontSize }) => html`
    <shape-canvas
      width="740"
      height="420"
      viewBox="0 0 740 420"
      fill="currentColor"
      font-size=${fontSize}
      style="font-family: system-ui, sans-serif; max-width: 100%"
    >
      <shape-text x="20" y="18" font-size="1.75em" font-weight="700">${title}</shape-text>
      <shape-text x="20" y="48" font-size="1.15em" fill-opacity="0.65">
        Hours of daylight in five cities, worked out from their latitude ☀️
      </shape-text>
      <shape-path
        d="${curveOf(CITIES[0].latitude)}V${yOf(0)}H${PLOT.left}Z"
        fill="linear-gradient(#5c7cfa30, #5c7cfa00)"
      ></shape-path>
      <shape-group fill-opacity="0.65"
        >${[0, 6, 12, 18, 24].map(gridLine)} ${MONTHS.map(monthLabel)}</shape-group
      >
      ${CITIES.map(series)} ${alongCurve(CITIES[0], -9, 'In June the nights are under four hours long')}
      ${alongCurve(CITIES[4], 18, 'while the far south is deep in winter')}
    </shape-canvas>
  `,
};
