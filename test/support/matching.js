// When two pictures match. A picture is an opaque `ImageData`.

/** The largest channel difference of a pixel, out of 255, may average this much. */
const GREATEST_MEAN = 2;
/** A pixel is wrong when it is further than this outside the range of the other picture's 3 × 3 neighbourhood. */
const WRONG_DISTANCE = 32;
const GREATEST_WRONG_SHARE = 0.001;

const WRONG_COLOR = [255, 0, 0, 255];
/** Darkens small differences enough to be seen. */
const DIFFERENCE_GAIN = 4;

/** Gives the `mean` difference, the share of pixels that are wrong (`wrongShare`), and whether that `matches`. */
export function comparePictures(first, second) {
  let sum = 0;
  let wrongCount = 0;
  forEachDifference(first, second, (_pixel, difference, isWrong) => {
    sum += difference;
    if (isWrong) wrongCount++;
  });
  const pixelCount = first.width * first.height;
  const mean = sum / pixelCount;
  const wrongShare = wrongCount / pixelCount;
  return { mean, wrongShare, matches: mean <= GREATEST_MEAN && wrongShare <= GREATEST_WRONG_SHARE };
}

export const describeComparison = ({ mean, wrongShare }) =>
  `mean ${mean.toFixed(2)}, ${(wrongShare * 100).toFixed(2)}% wrong`;

/** How far a comparison is from equal pictures: above 1 it no longer matches. */
export const severity = ({ mean, wrongShare }) =>
  Math.max(mean / GREATEST_MEAN, wrongShare / GREATEST_WRONG_SHARE);

/** White where the pictures agree, grey where they differ, red where a pixel is wrong. */
export function differencePicture(first, second) {
  const picture = new ImageData(first.width, first.height);
  picture.data.fill(255);
  forEachDifference(first, second, (pixel, difference, isWrong) => {
    const grey = 255 - difference * DIFFERENCE_GAIN;
    picture.data.set(isWrong ? WRONG_COLOR : [grey, grey, grey], pixel * 4);
  });
  return picture;
}

function forEachDifference(first, second, visit) {
  if (first.width !== second.width || first.height !== second.height) {
    throw new Error(
      `The pictures differ in size: ${first.width} × ${first.height} and ${second.width} × ${second.height}`,
    );
  }
  const firstPixels = new Uint32Array(first.data.buffer);
  const secondPixels = new Uint32Array(second.data.buffer);
  for (let pixel = 0; pixel < firstPixels.length; pixel++) {
    if (firstPixels[pixel] === secondPixels[pixel]) continue;
    const difference = largestChannelDifference(first.data, second.data, pixel * 4);
    const isWrong =
      difference > WRONG_DISTANCE && (isOutlier(first, second, pixel) || isOutlier(second, first, pixel));
    visit(pixel, difference, isWrong);
  }
}

function largestChannelDifference(first, second, offset) {
  return Math.max(
    Math.abs(first[offset] - second[offset]),
    Math.abs(first[offset + 1] - second[offset + 1]),
    Math.abs(first[offset + 2] - second[offset + 2]),
  );
}

function isOutlier(picture, other, pixel) {
  return [0, 1, 2].some((channel) => {
    const value = picture.data[pixel * 4 + channel];
    const { low, high } = neighbourhoodRange(other, pixel, channel);
    return value < low - WRONG_DISTANCE || value > high + WRONG_DISTANCE;
  });
}

function neighbourhoodRange({ width, height, data }, pixel, channel) {
  const x = pixel % width;
  const y = Math.floor(pixel / width);
  let low = 255;
  let high = 0;
  for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
    for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
      const value = data[(row * width + column) * 4 + channel];
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  return { low, high };
}
