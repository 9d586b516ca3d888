/**
 * Exact elimination of variables, for the strongest and the weakest interpolant. A formula is covered by conjunctions,
 * one for each model that is still missing, and each conjunction is projected by the Omega test with strides and
 * ceilings. The result can be exponentially large, so every step ticks the budget.
 */
package splinterview.interpolation.projection;
