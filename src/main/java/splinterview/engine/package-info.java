/** From a problem to its answer: picks the search, checks what it finds, interpolates and simplifies. */
package splinterview.engine;
