/** A derivation as a graph in which each step appears once: what the Dependencies view and the graph formats show. */
package splinterview.explain.figure.graph;
