// The script of the frame that draws fresh scenes.
import 'shape-canvas';
