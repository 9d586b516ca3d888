/**
 * Interpolants at work. {@link splinterview.modelcheck.Verifier} proves loops by interpolation-sequence model checking
 * (Vizel and Grumberg, FMCAD 2009), and {@link splinterview.modelcheck.AutoGuide} finds the loop in someone else's
 * sequence, so that its interpolants generalise. The problem is undecidable, so only the limits make them end.
 */
package splinterview.modelcheck;
