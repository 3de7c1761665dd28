/** Makers of random CSS transform text, from a seeded generator. */
export function transformWriter(random, { percentages = false, negativeScales = true } = {}) {
  const number = (low, high) => Number(random.between(low, high).toFixed(3));
  const withUnit = (reach, sizes) => {
    const [unit, size] = random.pick(Object.entries(sizes));
    return `${number(-reach / size, reach / size)}${unit}`;
  };
  const plainLength = () => withUnit(100, { px: 1, PX: 1, in: 96, cm: 38, mm: 4, Q: 1, pt: 1, pc: 16 });
  const plainAngle = (reach) => withUnit(reach, { deg: 1, grad: 1, rad: 57, turn: 360 });
  const computed = (term) =>
    random.pick([
      term,
      term,
      term,
      () => `calc((${term()} - ${term()}) / 2)`,
      () => `calc(0.5 * ${term()} + min(${term()}, ${term()}) * sin(30deg))`,
      () => `clamp(${term()}, ${term()}, ${term()})`,
    ])();
  const length = () => computed(plainLength);
  const offset = () =>
    computed(() => (percentages && random.chance(0.5) ? `${number(-80, 80)}%` : plainLength()));
  const angle = () => computed(() => plainAngle(400));
  const slant = () => computed(() => plainAngle(40));
  const factor = () =>
    random.chance(0.2)
      ? `${number(40, 200)}%`
      : number(0.4, 2) * (negativeScales && random.chance(0.25) ? -1 : 1);
  const entry = () => number(-1.5, 1.5);
  const shift = () => number(-50, 50);
  const tilt = () => number(-1, 1) / 1000;
  // Chromium 156 crashes on `new DOMMatrix('perspective(none)')`, so it goes only where percentages go: in styles.
  const depth = () => (percentages && random.chance(0.15) ? 'none' : `${number(600, 2000)}px`);

  const forms = [
    ['translate', offset],
    ['translate', offset, offset],
    ['translateX', offset],
    ['translateY', offset],
    ['translateZ', length],
    ['translate3d', offset, offset, length],
    ['scale', factor],
    ['scale', factor, factor],
    ['scaleX', factor],
    ['scaleY', factor],
    ['scaleZ', factor],
    ['scale3d', factor, factor, factor],
    ['rotate', angle],
    ['rotateX', angle],
    ['rotateY', angle],
    ['rotateZ', angle],
    ['rotate3d', entry, entry, entry, angle],
    ['skew', slant],
    ['skew', slant, slant],
    ['skewX', slant],
    ['skewY', slant],
    ['matrix', entry, entry, entry, entry, shift, shift],
    ['matrix3d', ...Array(3).fill([entry, entry, entry, tilt]).flat(), shift, shift, shift, () => 1],
    ['perspective', depth],
  ];
  const write = ([name, ...makers]) =>
    `${name}(${makers.map((make) => make()).join(random.pick([',', ', ', ' ,\n']))})`;
  const pickForms = () => Array.from({ length: random.integer(1, 4) }, () => random.pick(forms));
  const relative = ([name]) => random.pick(forms.filter(([other]) => other.startsWith(name.slice(0, 4))));

  return {
    list: () => pickForms().map(write).join(' '),
    /** Two lists that agree for a while, or throughout. */
    pair() {
      const first = pickForms();
      const second = first.slice(0, random.integer(0, 4)).map(relative);
      if (random.chance(0.4)) second.push(...pickForms());
      const texts = [first, second].map((list) => list.map(write).join(' ') || 'none');
      return random.chance(0.5) ? texts : texts.reverse();
    },
  };
}
