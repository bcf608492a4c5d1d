// Package words is the Language DNA map, as lines, as a square or as a cube.
//
// The camera is a cell and an offset in it, and is rebased as it crosses cells,
// so every position that reaches a frame is a small number of pixels however
// deep the zoom. Each frame starts from the few cells that cover the window
// (tiles) and descends only where words are both in sight and far enough apart
// to be told from each other. In three dimensions the window is itself a cube,
// which the user walks around.
//
// What is drawn is worked out in three steps, each kept until what it depends on changes:
//
//   - a world is the index of all layers in one [Layout]; a worker builds it;
//   - a showing is the words that the filters leave, and their colours;
//   - a focus is the words of the text, and those that answer a question.
//
// The last two are sets of the world's words, and take milliseconds.
package words
