/** Writes a solved problem to a file, as a picture, a graph, a document or data. It needs no display and no JavaFX. */
package splinterview.explain.export;
