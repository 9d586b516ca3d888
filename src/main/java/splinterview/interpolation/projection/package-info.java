/**
 * Quantifier elimination by model-based projection, for the strongest and the weakest interpolant. Each model that the
 * result does not yet cover selects an implicant of the formula, and the Omega test projects that conjunction exactly,
 * with strides and ceilings. The result can be exponentially large, so every step ticks the budget.
 */
package splinterview.interpolation.projection;
