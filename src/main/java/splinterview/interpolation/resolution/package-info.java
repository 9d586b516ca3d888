/**
 * Interpolants from resolution proofs, by labelling.
 *
 * <p>Each atom belongs to A, to B or to both. Write C|ᴬ for the literals of a clause C that A has a share in, and C|ᴮ
 * likewise. The partial interpolant I of C has only shared variables, and A ⊨ C|ᴬ ∨ I and B ⊨ C|ᴮ ∨ ¬I. For the empty
 * clause these are Craig's conditions. An atom with an auxiliary variable belongs to that variable's side alone, and
 * only atoms that both sides' variables can express are ever written into I.
 */
package splinterview.interpolation.resolution;
