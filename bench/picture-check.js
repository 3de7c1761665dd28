import { comparePictures, cropPicture, pngPicture, shrinkPicture } from '../test/support/pictures.js';
import { create } from './contestants/canvas2d.js';

/** Libraries antialias differently, so pictures are compared in blocks of this many pixels. */
const BLOCK = 4;
/** A blank picture has an error of 1. */
const GREATEST_ERROR = 0.25;

function expectedPicture(scene) {
  const host = document.createElement('div');
  create(host, scene);
  const context = host.firstChild.getContext('2d');
  context.resetTransform();
  Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: 'white' });
  context.fillRect(0, 0, scene.width, scene.height);
  return context.getImageData(0, 0, scene.width, scene.height);
}

/** Whether a base64 screenshot shows the scene as it now stands (`drewScene`), and whether pixel for pixel. */
export async function checkPicture(screenshot, scene) {
  const actual = cropPicture(await pngPicture(screenshot), 0, 0, scene.width, scene.height);
  const expected = expectedPicture(scene);
  scene.advance(0);
  const unmoved = expectedPicture(scene);
  const blank = new ImageData(scene.width, scene.height);
  blank.data.fill(255);

  const difference = coarseDifference(actual, expected);
  const pictureError = difference / coarseDifference(blank, expected);
  const hasMoved = difference <= coarseDifference(actual, unmoved);
  const isExact = comparePictures(actual, expected).matches;
  return { pictureError, drewScene: hasMoved && pictureError <= GREATEST_ERROR, isExact };
}

const coarseDifference = (first, second) =>
  comparePictures(shrinkPicture(first, BLOCK), shrinkPicture(second, BLOCK)).mean;
