/**
 * Sound interpolation: traversals that annotate a finished proof.
 *
 * <p>Every fact t ⋈ 0 carries a term tᴬ with A ⊨ tᴬ ⋈ 0 and B ⊨ t − tᴬ ⋈ 0, the paper's Definition 3. It is always
 * the A-local part of t plus a term r over shared variables, so the rules compute r alone. At a contradiction the
 * A-local part is empty or a multiple of the gcd, and r gives the interpolant.
 */
package splinterview.interpolation;
